//! What a Python `Puzzle` holds.

use std::sync::Arc;

use cagework::render::TextDrawing;
use cagework::{Digits, Op, Puzzle};
use pyo3::prelude::*;

use crate::error;

/// An operator's symbol, a target and cells.
type Cage = (String, i64, Vec<(usize, usize)>);

/// It is shared with work that may outlive an interrupted call.
#[pyclass(module = "cagework._native", frozen, eq, hash)]
#[derive(PartialEq, Hash)]
pub struct Core(pub Arc<Puzzle>);

impl From<Puzzle> for Core {
    fn from(puzzle: Puzzle) -> Self {
        Self(Arc::new(puzzle))
    }
}

#[pymethods]
impl Core {
    #[new]
    fn new(size: usize, cages: Vec<Cage>, digits: Option<Bound<'_, PyAny>>) -> PyResult<Self> {
        let mut builder = Puzzle::builder(size);
        if let Some(digits) = digits {
            // One too many is enough to be refused, and a range may be huge.
            let digits = digits.try_iter()?.take(cagework::MAX_SIZE + 1);
            let digits: Vec<i64> = digits.map(|digit| digit?.extract()).collect::<PyResult<_>>()?;
            builder = builder.digits(Digits::new(digits).map_err(error::of_puzzle)?);
        }
        for (op, target, cells) in cages {
            builder = builder.cage(op.parse::<Op>().map_err(error::of_puzzle)?, target, cells);
        }
        builder.build().map(Self::from).map_err(error::of_puzzle)
    }

    fn json(&self) -> String {
        serde_json::to_string(&*self.0).expect("a puzzle is plain data")
    }

    fn size(&self) -> usize {
        self.0.size()
    }

    fn digits(&self) -> &[i64] {
        self.0.digits().values()
    }

    fn id(&self) -> Option<&str> {
        self.0.id()
    }

    fn with_id(&self, id: Option<String>) -> Self {
        Puzzle::clone(&self.0).with_id(id).into()
    }

    fn text_drawing(&self) -> String {
        TextDrawing::new(&self.0).to_string()
    }
}
