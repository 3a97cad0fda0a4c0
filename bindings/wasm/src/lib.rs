//! [`Service::call`] as a WebAssembly module, which `web/engine/instance.js` drives.
//!
//! The host asks to [`reserve`] room, writes a call's name and then its fields there, and makes
//! the [`call`]. The answer comes back through the functions of [`host`].

mod host;

use std::cell::RefCell;
use std::time::Duration;

use cagework::Cancel;
use cagework::service::{Policy, Release, Service};

thread_local! {
    static REQUEST: RefCell<Vec<u8>> = const { RefCell::new(Vec::new()) };
    static SERVICE: RefCell<Service> = RefCell::new(start());
}

fn start() -> Service {
    // The server's caps, so that the page behaves alike with either.
    let mut policy = Policy::default();
    policy.default_timeout = Some(Duration::from_secs(10));
    policy.longest_timeout = Duration::from_secs(60);
    policy.most_puzzles = 100;
    policy.most_cells_printed = 10_000;
    policy.most_cells_listed = 1_000_000;
    policy.most_events = 100_000;
    policy.oldest_caller = Some(Release::V0_2);
    policy.random = Some(host::random);
    Service::new(policy)
}

/// Where to write the next request, of so many bytes.
#[unsafe(no_mangle)]
pub extern "C" fn reserve(length: usize) -> *mut u8 {
    REQUEST.with_borrow_mut(|request| {
        request.resize(length, 0);
        request.as_mut_ptr()
    })
}

/// Answers the request that starts with a name of `name_length` bytes and has `length` in all.
#[unsafe(no_mangle)]
pub extern "C" fn call(name_length: usize, length: usize) {
    let request = REQUEST.take();
    host::answer(&SERVICE.with_borrow_mut(|service| {
        let (name, fields) = request[..length].split_at(name_length);
        // A module has one thread, so the host cancels a call by ending the whole worker.
        service.call(&String::from_utf8_lossy(name), fields, &Cancel::new())
    }));
}
