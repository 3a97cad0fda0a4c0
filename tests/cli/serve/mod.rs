//! `cagework serve`, called over loopback as a client would.

mod api;
mod client;
mod guards;
