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
mod release;
mod reply;
pub(crate) mod values;

pub(crate) use allowance::Allowance;
use allowance::SHORT_TIME;
use call::{Call, cap, parse_fields};
pub use error::{Error, ErrorKind};
use json::Object;
pub use policy::Policy;
pub use release::Release;
pub use reply::Reply;

use crate::Cancel;
use crate::solve::Solver;

/// The stack for a thread that works on puzzles, since a search recurses once for each cell. It is
/// what a main thread has on Linux.
pub const STACK_BYTES: usize = 8 << 20;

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
        let (mut fields, mut ignored) = (parse_fields(fields.as_ref())?, Vec::new());
        // A call checks its fields before it starts work, so trying again costs little.
        loop {
            let call = Call::new(&fields, &self.policy, cancel);
            let error = match call.and_then(|call| Ok((answer(&call, &mut self.solver)?, call))) {
                Ok((reply, call)) => return Ok(reply.warning_of(&ignored, call.warnings.take())),
                Err(error) => error,
            };
            match error.field().map(|field| fields.remove(field)) {
                // A field that is missing may be needed only because another was ignored.
                Some(None) => return Err(ignored.into_iter().next().unwrap_or(error)),
                Some(Some(_)) if self.may_ignore(name, &error) => ignored.push(error),
                _ => return Err(error),
            }
        }
    }

    fn may_ignore(&self, call: &str, error: &Error) -> bool {
        let caller_and_field = self.policy.oldest_caller.zip(error.field());
        matches!(error.kind(), ErrorKind::BadField | ErrorKind::Conflict)
            && caller_and_field.is_some_and(|(release, field)| release.ignored(call, field))
    }
}
