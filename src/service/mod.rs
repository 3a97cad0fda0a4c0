//! Every call of the product, by name and in JSON, for a front end to pass on.
//!
//! The service owns the options, their defaults, their checks and the answers' shapes, which
//! `docs/api.md` lists. It does no I/O and, unless its [`Policy`] allows more, works on one thread.
//!
//! It is public only for the Python and WebAssembly bindings, and may change in any version.
//!
//! ```
//! use cagework::Cancel;
//! use cagework::service::{ErrorKind, Policy, Reply, Service};
//!
//! let mut policy = Policy::default();
//! policy.most_puzzles = 10;
//! let mut service = Service::new(policy);
//! let mut generate = |fields| service.call("generate", fields, &Cancel::new());
//!
//! let reply = generate(r#"{"size":4,"level":"easy","seed":7}"#);
//! assert!(matches!(reply, Ok(Reply::Json(json)) if json.contains(r#""level":"easy""#)));
//!
//! let error = generate(r#"{"size":4,"seed":7,"count":11}"#).unwrap_err();
//! assert_eq!((error.kind(), error.field()), (ErrorKind::OverCap, Some("count")));
//! ```
#![allow(unreachable_pub, reason = "only what this file exports leaves the crate")]

mod allowance;
mod call;
pub(crate) mod calls;
mod error;
pub(crate) mod json;
pub(crate) mod parts;
mod policy;
mod reply;
pub(crate) mod values;

pub(crate) use allowance::Allowance;
use allowance::SHORT_TIME;
use call::{Call, cap};
pub use error::{Error, ErrorKind};
use json::Object;
pub use policy::Policy;
pub use reply::Reply;

use crate::Cancel;
use crate::solve::Solver;

/// Answers calls. Keep one for each thread: its solver's tables make later calls faster.
#[derive(Debug, Default)]
pub struct Service {
    policy: Policy,
    solver: Solver,
}

impl Service {
    /// A service that keeps to `policy`.
    pub fn new(policy: Policy) -> Self {
        Self { policy, solver: Solver::new() }
    }

    /// Answers the call `name`, whose `fields` are a JSON object. Throwing `cancel` ends the work
    /// as if its time were up.
    pub fn call(
        &mut self,
        name: &str,
        fields: impl AsRef<[u8]>,
        cancel: &Cancel,
    ) -> Result<Reply, Error> {
        let unknown = || Error::new(ErrorKind::UnknownCall, format_args!("{name:?} is not a call"));
        let (_, answer) = calls::find(name).ok_or_else(unknown)?;
        answer(&Call::new(fields.as_ref(), &self.policy, cancel)?, &mut self.solver)
    }
}
