//! The state-space tree as Graphviz DOT. Its labels hold no text of the user's.

use std::fmt::{self, Display};

use crate::classic::{Event, Trace};
use crate::words::joined;

const HEADER: &str = r#"digraph search {
  ordering=out
  node [shape=circle fontname="sans-serif" margin=0.03]
  edge [arrowhead=none fontname="sans-serif" fontsize=10]
  1"#;
const DEAD: &str = r##"shape=box style=filled fillcolor="#e6e6e6" margin=0.06 fontsize=10"##;
const GOAL: &str = r##"shape=doublecircle style=filled fillcolor="#b7e4c7""##;

/// Each edge has its assignment. A dead state is a grey box with its cause, and the goal is ringed.
pub fn dot(trace: &Trace) -> impl Display {
    fmt::from_fn(|f| {
        writeln!(f, "{HEADER}")?;
        for event in trace.events() {
            match event {
                Event::Assign { state, parent, cells, digits, .. } => {
                    let (cells, digits) = (joined(cells, " "), joined(digits, " "));
                    writeln!(f, r#"  {parent} -> {state} [label=" {cells} = {digits} "]"#)?;
                }
                Event::Reject { state, reason, .. } => {
                    writeln!(f, r#"  {state} [{DEAD} label="{state}\nbreaks {reason}"]"#)?;
                }
                Event::WipeOut { state, cell, .. } => {
                    writeln!(f, r#"  {state} [{DEAD} label="{state}\n{cell} wiped out"]"#)?;
                }
                Event::Solution { state, .. } => writeln!(f, "  {state} [{GOAL}]")?,
                _ => {}
            }
        }
        if trace.is_truncated() {
            let states = trace.report().nodes();
            writeln!(f, r#"  label="Cut short: the whole search made {states} states""#)?;
        }
        writeln!(f, "}}")
    })
}
