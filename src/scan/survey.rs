//! Reads each page of a file.

use std::borrow::Cow;
use std::cell::LazyCell;
use std::cmp::Reverse;
use std::ops::RangeInclusive;

use super::decode::{Channel, Document};
use super::error::{Error, ErrorKind};
use super::gaps;
use super::gray::Gray;
use super::options::Options;
use super::page::{Page, read_page};
use super::reading::Reading;
use super::sighting::{Miss, Sighting};
use super::thumbnail::data_url;
use crate::Limits;
use crate::solve::Solver;

/// Reads the puzzles in a PNG, JPEG, WebP, GIF, BMP or PDF file, in reading order.
///
/// A page that gives no puzzle is passed over, as long as another gives one.
///
/// # Errors
/// If there is no puzzle to give, or a limit is reached.
pub fn scan(file: &[u8], options: &Options) -> Result<Vec<Reading>, Error> {
    let &Options { page, corners, ref limits } = options;
    let wanted = Wanted { page, corners, pictures: false, most: usize::MAX };
    let pages = Pages::open(file.into(), wanted, limits)?;
    let Survey { readings, mut faults, .. } =
        pages.read_all(&|| limits.clone(), &mut Solver::new())?;
    faults.pop_if(|fault| fault.kind() == ErrorKind::Stopped).map_or(Ok(readings), Err)
}

/// What to read of a file.
pub(crate) struct Wanted {
    pub(crate) page: Option<usize>,
    pub(crate) corners: Option<[[f32; 2]; 4]>,
    /// Whether to keep each grid's straightened picture.
    pub(crate) pictures: bool,
    /// The most puzzles.
    pub(crate) most: usize,
}

/// What a file holds.
pub(crate) struct Survey {
    /// Never empty.
    pub(crate) readings: Vec<Reading>,
    /// What gave no puzzle, in order. A page that reached a limit is the last.
    pub(crate) faults: Vec<Error>,
    /// Whether a limit, or the number of puzzles wanted, left something unread.
    pub(crate) is_truncated: bool,
}

/// A file that is being read, one page at a time.
pub(crate) struct Pages<'a> {
    document: Document<'a>,
    wanted: Wanted,
    left: RangeInclusive<usize>,
    puzzles_found: usize,
    faults: Vec<Error>,
    is_truncated: bool,
}

impl<'a> Pages<'a> {
    pub(crate) fn open(
        file: Cow<'a, [u8]>,
        wanted: Wanted,
        limits: &Limits,
    ) -> Result<Self, Error> {
        let document = Document::open(file, limits)?;
        let left = document.pages(wanted.page.or(wanted.corners.and(Some(1))))?;
        let faults = Vec::from_iter(document.lost_pages());
        Ok(Self { document, wanted, left, puzzles_found: 0, faults, is_truncated: false })
    }

    /// How many the file has, whichever are wanted.
    pub(crate) fn count(&self) -> usize {
        self.document.page_count()
    }

    pub(crate) fn has_next(&self) -> bool {
        !self.is_truncated && !self.left.is_empty()
    }

    /// The puzzles on the next page. `limits` gives those of each piece of work, as it starts.
    pub(crate) fn read_next(
        &mut self,
        limits: &dyn Fn() -> Limits,
        solver: &mut Solver,
    ) -> Vec<Reading> {
        let Some(page) = self.left.next() else { return Vec::new() };
        let found = read(&self.document, page, &self.wanted, limits, solver);
        let (mut readings, faults) = found.unwrap_or_else(|fault| {
            self.is_truncated = fault.kind() == ErrorKind::Stopped;
            (Vec::new(), vec![fault])
        });
        self.faults.extend(faults.into_iter().map(|fault| fault.on_page(page)));
        let room = self.wanted.most.max(1) - self.puzzles_found;
        self.is_truncated |= readings.len() + usize::from(self.has_next()) > room;
        readings.truncate(room);
        self.puzzles_found += readings.len();
        readings
    }

    /// What gave no puzzle. If nothing gave one, the most telling of those is the error.
    pub(crate) fn finish(self) -> Result<Vec<Error>, Error> {
        let has_several = self.count() > 1;
        let named = |fault: Error| if has_several { fault.naming_page() } else { fault };
        if self.puzzles_found > 0 {
            return Ok(self.faults.into_iter().map(Error::beside_puzzles).map(named).collect());
        }
        let fault = self.faults.into_iter().min_by_key(|fault| Reverse(fault.kind() as u8));
        let fault = fault.expect("there is a page, and it gave puzzles or a fault");
        Err(if fault.kind() == ErrorKind::NoGrid { fault } else { named(fault) })
    }

    pub(crate) fn read_all(
        mut self,
        limits: &dyn Fn() -> Limits,
        solver: &mut Solver,
    ) -> Result<Survey, Error> {
        let mut readings = Vec::new();
        while self.has_next() {
            readings.extend(self.read_next(limits, solver));
        }
        let is_truncated = self.is_truncated;
        Ok(Survey { readings, faults: self.finish()?, is_truncated })
    }
}

/// A page's puzzles, and why anything else on it gave none.
fn read(
    document: &Document,
    page: usize,
    wanted: &Wanted,
    limits: &dyn Fn() -> Limits,
    solver: &mut Solver,
) -> Result<(Vec<Reading>, Vec<Error>), Error> {
    let sheet = document.sheet(page, Channel::Brightness, &limits())?;
    let corners = wanted.corners.map(|corners| sheet.in_pixels(corners)).transpose()?;
    let channel = |channel| Some(document.sheet(page, channel, &limits()).ok()?.gray);
    let colours = || [Channel::Red, Channel::Blue].into_iter().map_while(channel).collect();
    let pixels = Page { gray: &sheet.gray, colours: LazyCell::new(&colours) };
    let found = read_page(&pixels, corners, &limits(), solver).map_err(|miss| match miss {
        Miss::NoGrid if document.page_count() == 1 && is_blank(&sheet.gray) => Miss::Blank,
        miss => miss,
    });
    let (mut sightings, misses) =
        found.map_err(|miss| Error::missed(gaps::true_cause(&sheet.gaps, miss)))?;
    sightings.iter_mut().for_each(|sighting| gaps::cast_doubts(&sheet.gaps, sighting));
    let misses = misses.into_iter().chain(gaps::lost_puzzle(&sheet.gaps));
    let reading = |sighting: Sighting| Reading {
        puzzle: sighting.puzzle,
        status: sighting.status,
        position: sighting.position,
        doubts: sighting.doubts,
        page,
        corners: sheet.in_units(sighting.corners),
        picture: wanted.pictures.then(|| data_url(&sighting.straightened)),
    };
    Ok((sightings.into_iter().map(reading).collect(), misses.map(Error::missed).collect()))
}

fn is_blank(page: &Gray) -> bool {
    const GRAIN: u8 = 12;
    page.pixels.iter().all(|shade| shade.abs_diff(page.pixels[0]) <= GRAIN)
}
