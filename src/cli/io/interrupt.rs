//! Holds back the signals that end the process, so that a half-written file can be removed first.

use std::ffi::c_int;
use std::sync::atomic::{AtomicI32, Ordering};

/// `SIGXFSZ` comes when a file passes the size that `ulimit -f` allows.
#[cfg(unix)]
const SIGNALS: &[c_int] =
    &[libc::SIGINT, libc::SIGTERM, libc::SIGHUP, libc::SIGQUIT, libc::SIGXFSZ];
#[cfg(not(unix))]
const SIGNALS: &[c_int] = &[libc::SIGINT, libc::SIGTERM];

/// The signal that came, or 0.
static PENDING: AtomicI32 = AtomicI32::new(0);

extern "C" fn note(signal: c_int) {
    PENDING.store(signal, Ordering::SeqCst);
}

/// While this lives, a signal is only noted. When it is dropped, that signal ends the process.
pub struct HeldSignals(Vec<c_int>);

impl HeldSignals {
    /// A signal that is ignored, as under `nohup`, or that has a handler, is left as it is.
    pub fn new() -> Self {
        let hold = |&signal: &c_int| {
            // SAFETY: `note` only stores to an atomic, which a signal handler may do.
            let old = unsafe { libc::signal(signal, note as extern "C" fn(c_int) as _) };
            if old != libc::SIG_DFL {
                // SAFETY: this is the handler that the signal had a moment ago.
                unsafe { libc::signal(signal, old) };
            }
            old == libc::SIG_DFL
        };
        Self(SIGNALS.iter().copied().filter(hold).collect())
    }

    pub fn has_signal(&self) -> bool {
        self.0.contains(&PENDING.load(Ordering::SeqCst))
    }
}

impl Drop for HeldSignals {
    fn drop(&mut self) {
        for &signal in &self.0 {
            // SAFETY: the default action runs none of this program's code.
            unsafe { libc::signal(signal, libc::SIG_DFL) };
        }
        if self.has_signal() {
            // SAFETY: as above. Ending by the signal itself tells a shell to stop its script too.
            unsafe { libc::raise(PENDING.load(Ordering::SeqCst)) };
        }
    }
}
