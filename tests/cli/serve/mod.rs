//! `cagework serve`, called over loopback as a client would.

mod api;
pub mod client;
mod guards;
mod parity;
mod scan;
mod warnings;
