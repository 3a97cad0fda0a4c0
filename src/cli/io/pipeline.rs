//! Work spread over threads, with its output in order, as it goes, in bounded memory.
//!
//! There is no reading or writing thread. Each worker takes a block from the source, works through
//! it into an [`Output`], and then delivers every output whose turn has come. A block is sized to
//! take a couple of milliseconds. If one turns out slow, its worker delivers what it has and hands
//! the rest back as single items, for any worker to take.

use std::collections::BTreeMap;
use std::sync::{Condvar, Mutex, MutexGuard};
use std::thread;
use std::time::{Duration, Instant};

use super::console::Console;
use super::output::Output;
use crate::service::STACK_BYTES;

const BLOCK_TIME: Duration = Duration::from_millis(2);
const BLOCK_OVERRUN: Duration = Duration::from_millis(50);
const LARGEST_BLOCK: usize = 512;
/// Workers pause while this many bytes of output wait behind a slow item.
const LOOK_AHEAD_BYTES: usize = 8 << 20;
/// How long the first block waits to hear whether it is the only one.
const SECOND_BLOCK_WAIT: Duration = Duration::from_millis(20);
/// A worker stays awake this long for another to finish reading or writing. Woken from sleep, it is
/// often put on the other's core, and the two share that for many blocks.
const BRIEF_WAIT: Duration = Duration::from_micros(500);

/// Items to work on, handed out in blocks. Cutting a block should be cheap, as one thread does it
/// at a time; anything costly belongs in [`unpack`](Self::unpack).
pub trait Source: Send {
    type Block: Send;
    type Item: Send;

    /// At most `most` items, or `None` at the end.
    fn next_block(&mut self, most: usize) -> Option<Self::Block>;

    /// A block whose items come slowly gives some, and returns the rest. That is unpacked once
    /// their output can be delivered.
    fn unpack(block: Self::Block, each: impl FnMut(Self::Item)) -> Option<Self::Block>;

    /// Whether earlier output should be delivered before work on this item starts.
    fn may_be_slow(item: &Self::Item) -> bool;
}

/// Calls `work` on every item, with its thread's state and the number of threads that it may use
/// itself: 1, unless the others have nothing left to do.
pub fn run<S: Source, State>(
    source: S,
    threads: usize,
    console: &mut Console,
    new_state: impl Fn() -> State + Sync,
    work: impl Fn(&mut State, S::Item, usize, &mut Output) + Sync,
) {
    let queue = Queue {
        source: Some(source),
        has_ended: false,
        blocks: 0,
        handed_back: BTreeMap::new(),
        undelivered: BTreeMap::new(),
        waiting_bytes: 0,
        busy: 0,
        console,
    };
    let pipeline = Pipeline { threads, queue: Mutex::new(queue), changed: Condvar::new() };
    let worker = || {
        let _guard = ExitOnPanic;
        let mut state = new_state();
        pipeline.work(|item, threads, out| work(&mut state, item, threads, out));
    };
    thread::scope(|scope| {
        for _ in 1..threads {
            // If the system has no more threads to give, those that started do the work.
            if thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, worker).is_err() {
                break;
            }
        }
        worker();
    });
}

/// A place in the output: a block's number, then 0 for the block or more for a piece handed back.
type Turn = (u64, usize);

enum Piece<S: Source> {
    Block(S::Block),
    Item(S::Item),
}

struct Queue<'a, S: Source> {
    /// Absent while a worker reads from it, which may take any time and so holds no lock.
    source: Option<S>,
    has_ended: bool,
    blocks: u64,
    handed_back: BTreeMap<Turn, Piece<S>>,
    /// Every turn that is given out and not delivered, with its output once it has one.
    undelivered: BTreeMap<Turn, Option<Output>>,
    waiting_bytes: usize,
    /// How many workers hold a piece.
    busy: usize,
    console: &'a mut Console,
}

struct Pipeline<'a, S: Source> {
    threads: usize,
    queue: Mutex<Queue<'a, S>>,
    changed: Condvar,
}

const NO_POISON: &str = "a worker's panic ends the process";

impl<'a, S: Source> Pipeline<'a, S> {
    fn lock(&self) -> MutexGuard<'_, Queue<'a, S>> {
        let since = Instant::now();
        while since.elapsed() < BRIEF_WAIT {
            match self.queue.try_lock() {
                Ok(guard) => return guard,
                Err(_) => thread::yield_now(),
            }
        }
        self.queue.lock().expect(NO_POISON)
    }

    fn work(&self, mut work: impl FnMut(S::Item, usize, &mut Output)) {
        let streams = self.lock().console.streams();
        let (mut block_size, mut done_ever) = (1, 0);
        while let Some((turn, piece)) = self.take(block_size) {
            let threads = self.threads_for(turn);
            let (mut output, mut rest) = (Output::new(streams), Vec::new());
            let (started, mut done) = (Instant::now(), 0);
            let mut each = |item| {
                let is_slow = || S::may_be_slow(&item) || started.elapsed() > BLOCK_OVERRUN;
                if done > 0 && (!rest.is_empty() || is_slow()) {
                    rest.push(Piece::Item(item));
                } else {
                    work(item, threads, &mut output);
                    done += 1;
                }
            };
            match piece {
                Piece::Block(block) => {
                    let left = S::unpack(block, each);
                    rest.extend(left.map(Piece::Block));
                }
                Piece::Item(item) => each(item),
            }
            done_ever += done;
            block_size = next_block_size(done, started.elapsed(), done_ever);
            self.finish(turn, output, rest);
        }
    }

    /// Waits for the next piece of work, or for the end of all work.
    fn take(&self, block_size: usize) -> Option<(Turn, Piece<S>)> {
        let (since, mut guard) = (Instant::now(), self.lock());
        loop {
            let queue = &mut *guard;
            let has_room = queue.waiting_bytes < LOOK_AHEAD_BYTES;
            if let Some(piece) = queue.handed_back.first_entry()
                && (has_room || queue.undelivered.keys().next() == Some(piece.key()))
            {
                queue.busy += 1;
                return Some(piece.remove_entry());
            }
            if has_room && let Some(mut source) = queue.source.take() {
                drop(guard);
                let block = source.next_block(block_size);
                guard = self.lock();
                self.changed.notify_all();
                let Some(block) = block else {
                    guard.has_ended = true;
                    continue;
                };
                let turn = (guard.blocks, 0);
                guard.source = Some(source);
                guard.blocks += 1;
                guard.busy += 1;
                guard.undelivered.insert(turn, None);
                return Some((turn, Piece::Block(block)));
            }
            if queue.has_ended && queue.undelivered.is_empty() {
                return None;
            }
            guard = if since.elapsed() < BRIEF_WAIT {
                drop(guard);
                thread::yield_now();
                self.lock()
            } else {
                self.changed.wait(guard).expect(NO_POISON)
            };
        }
    }

    /// All the threads for the only piece left, and otherwise one.
    fn threads_for(&self, turn: Turn) -> usize {
        let mut queue = self.lock();
        if turn == (0, 0) && self.threads > 1 {
            let undecided = |queue: &mut Queue<S>| queue.blocks == 1 && !queue.has_ended;
            let waited = self.changed.wait_timeout_while(queue, SECOND_BLOCK_WAIT, undecided);
            queue = waited.expect(NO_POISON).0;
        }
        let is_alone = queue.has_ended && queue.busy == 1 && queue.handed_back.is_empty();
        if is_alone { self.threads } else { 1 }
    }

    fn finish(&self, turn: Turn, output: Output, rest: Vec<Piece<S>>) {
        let queue = &mut *self.lock();
        queue.busy -= 1;
        for (place, piece) in (turn.1 + 1..).zip(rest) {
            queue.undelivered.insert((turn.0, place), None);
            queue.handed_back.insert((turn.0, place), piece);
        }
        queue.waiting_bytes += output.size();
        queue.undelivered.insert(turn, Some(output));
        while let Some(next) = queue.undelivered.first_entry()
            && let Some(output) = next.get()
        {
            queue.console.deliver(output);
            queue.waiting_bytes -= output.size();
            next.remove();
        }
        self.changed.notify_all();
    }
}

/// As many items as fit in [`BLOCK_TIME`] at the last block's pace. Blocks grow slowly at first,
/// since a few quick items say little about the next.
fn next_block_size(done: usize, elapsed: Duration, done_ever: usize) -> usize {
    let fitting = BLOCK_TIME.as_nanos() * done as u128 / elapsed.as_nanos().max(1);
    let trusted = (1 + done_ever / 16).min(LARGEST_BLOCK);
    fitting.clamp(1, trusted as u128) as usize
}

/// The other workers would wait for ever for the output of one that panicked.
struct ExitOnPanic;

impl Drop for ExitOnPanic {
    fn drop(&mut self) {
        if thread::panicking() {
            std::process::exit(101);
        }
    }
}

#[cfg(test)]
mod tests {
    use std::ops::Range;
    use std::sync::atomic::{AtomicUsize, Ordering};

    use super::*;

    impl Source for Range<usize> {
        type Block = Vec<usize>;
        type Item = usize;

        fn next_block(&mut self, most: usize) -> Option<Vec<usize>> {
            Some(self.take(most).collect::<Vec<_>>()).filter(|block| !block.is_empty())
        }

        fn unpack(mut block: Vec<usize>, each: impl FnMut(usize)) -> Option<Vec<usize>> {
            let rest = block.split_off(block.len().min(100));
            block.into_iter().for_each(each);
            Some(rest).filter(|rest| !rest.is_empty())
        }

        fn may_be_slow(item: &usize) -> bool {
            item.is_multiple_of(1_000)
        }
    }

    #[test]
    fn every_item_is_worked_once_though_output_overflows_the_look_ahead() {
        for threads in [1, 2, 7] {
            let (mut console, sum) = (Console::new(), AtomicUsize::new(0));
            let work = |_: &mut (), item: usize, _, out: &mut Output| {
                sum.fetch_add(item, Ordering::Relaxed);
                out.bytes().reserve(LOOK_AHEAD_BYTES / 4);
                out.count("done");
            };
            run(0..5_000, threads, &mut console, || (), work);
            assert_eq!(sum.into_inner(), (0..5_000).sum::<usize>());
            assert_eq!(console.progress().tally().total(), 5_000);
        }
    }

    #[test]
    fn blocks_are_large_for_quick_items_and_single_for_slow_ones() {
        assert_eq!(next_block_size(100, Duration::from_micros(100), 100_000), LARGEST_BLOCK);
        assert_eq!(next_block_size(100, Duration::from_millis(4), 100_000), 50);
        assert_eq!(next_block_size(1, Duration::from_secs(1), 100_000), 1);
        assert_eq!(next_block_size(1, Duration::ZERO, 3), 1);
    }
}
