//! The puzzles in a picture or a PDF.

use std::borrow::Cow;
use std::num::NonZero;
use std::time::Duration;

use serde_json::json;

use crate::Limits;
use crate::scan::{self, ErrorKind as Cause, Pages, Preview, Reading, Survey, Wanted};
use crate::service::{Allowance, Call, Error, ErrorKind, Object, Reply, values};
use crate::solve::Solver;

/// For each page.
const DEFAULT_TIMEOUT: Duration = Duration::from_secs(30);
const TIME_FOR_PREVIEW: Duration = Duration::from_secs(10);

#[derive(Clone, Default)]
pub struct Request {
    pub page: Option<NonZero<usize>>,
    pub corners: Option<[[f32; 2]; 4]>,
    pub pictures: bool,
    pub allowance: Allowance,
}

pub fn call(call: &Call, solver: &mut Solver) -> Result<Reply, Error> {
    let file = values::base64(&call.required::<String>("base64")?);
    let file = file.map_err(|why| Error::bad("base64", why))?;
    let request = Request {
        page: call.get("page")?,
        corners: call.typed("corners", corners)?,
        pictures: call.get("pictures")?,
        allowance: call.allowance.clone(),
    };
    let pages = request.open(Cow::Borrowed(&file), call.policy.most_puzzles);
    let pages = pages.map_err(|error| refusal(&error))?;
    let count = pages.count();
    let preview_of = |page: Option<usize>| {
        // The search may have taken nearly all of the call's time.
        let allowance = Allowance { deadline: None, ..request.allowance.clone() };
        let page = page.filter(|_| request.pictures)?;
        Preview::new(&file, page, &allowance.within(Some(TIME_FOR_PREVIEW)))
    };
    match pages.read_all(&|| request.limits(), solver) {
        Ok(survey) => Ok(Reply::object(|reply| {
            write_survey(reply, &survey, count);
            let is_misplaced = |it: &&Reading| it.doubts().iter().any(|doubt| doubt.corners);
            let page = survey.readings.iter().find(is_misplaced).map(Reading::page);
            preview_of(page).inspect(|preview| _ = reply.field("preview", preview));
        })),
        Err(error) if error.is_about_contents() => Ok(Reply::object(|reply| {
            reply.field("puzzles", &json!([])).word("status", "error").field("pages", &count);
            write_fault(&error, reply);
            preview_of(error.page()).inspect(|preview| _ = reply.field("preview", preview));
        })),
        Err(error) => Err(refusal(&error)),
    }
}

impl Request {
    /// Opens a file, to read up to `most` puzzles.
    pub fn open<'a>(&self, file: Cow<'a, [u8]>, most: usize) -> Result<Pages<'a>, scan::Error> {
        let &Self { page, corners, pictures, .. } = self;
        let wanted = Wanted { page: page.map(NonZero::get), corners, pictures, most };
        Pages::open(file, wanted, &self.limits())
    }

    /// For a piece of work that starts now.
    pub fn limits(&self) -> Limits {
        self.allowance.within(self.allowance.timeout.or(Some(DEFAULT_TIMEOUT)))
    }
}

/// Parses `10,20 410,24 400,430 8,420`, with any brackets and separators.
pub fn corners(text: &str) -> Result<[[f32; 2]; 4], &'static str> {
    let words = crate::words::split(text, &[',', ';', ' ', '[', ']', '(', ')']);
    let number = |word: &str| word.parse().ok().filter(|number: &f32| number.is_finite());
    let numbers: Vec<_> = words.map(number).collect::<Option<_>>().unwrap_or_default();
    match numbers.as_chunks() {
        (&[a, b, c, d], []) => Ok([a, b, c, d]),
        _ => Err("expected the x and y of four corners, such as 10,20,410,24,400,430,8,420"),
    }
}

/// A puzzle's line: its `json` format, and what else the picture shows.
pub fn write_json(reading: &Reading, line: &mut Object) {
    line.fields_of(reading.puzzle()).word("status", reading.status().name());
    line.fields_of(&reading.position).field("doubts", &reading.doubts());
    line.field("page", &reading.page()).field("corners", &reading.corners());
    if let Some(picture) = &reading.picture {
        line.field("picture", picture);
    }
}

fn write_survey(reply: &mut Object, survey: &Survey, pages: usize) {
    reply.objects("puzzles", &survey.readings, write_json);
    reply.field("pages", &pages);
    let (passed_over, unread): (Vec<_>, Vec<_>) =
        survey.faults.iter().cloned().partition(scan::Error::is_passed_over);
    if !unread.is_empty() {
        reply.objects("unread", &unread, write_fault);
    }
    if !passed_over.is_empty() {
        reply.objects("passed_over", &passed_over, write_fault);
    }
    if survey.is_truncated {
        reply.field("truncated", &true);
    }
}

fn write_fault(error: &scan::Error, object: &mut Object) {
    object.field("kind", &error.kind()).field("message", &with_help(error));
    object.field("page", &error.page());
}

fn with_help(error: &scan::Error) -> String {
    match error.help() {
        "" => error.to_string(),
        help => format!("{error}; {help}"),
    }
}

/// The error for a file that cannot be read.
fn refusal(error: &scan::Error) -> Error {
    let (kind, field) = match error.kind() {
        Cause::TooLarge => (ErrorKind::OverCap, Some("base64")),
        Cause::NoSuchPage => (ErrorKind::BadField, Some("page")),
        Cause::BadCorners => (ErrorKind::BadField, Some("corners")),
        Cause::Stopped => (ErrorKind::Stopped, None),
        _ => (ErrorKind::BadField, Some("base64")),
    };
    Error::new(kind, with_help(error)).blaming(field)
}
