//! Other people's files: what their apps save, what they say about their rules, and how to refuse
//! those that have no reader.

pub(super) mod gauguin;
pub(super) mod mathdoku;
pub(super) mod refusal;
pub(super) mod stated;
