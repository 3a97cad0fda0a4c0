//! `cagework serve`, called over loopback as a client would.

#![cfg(feature = "web")]

mod api;
mod client;
#[path = "../common/mod.rs"]
mod common;
mod guards;
