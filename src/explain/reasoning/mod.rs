//! What techniques are built from: deductions, their evidence, and arguments that several share.

pub(super) mod band;
pub(super) mod band_rule;
pub(super) mod deduction;
pub(super) mod facts;
mod filling_set;
pub(super) mod locked_sets;
pub(super) mod probe;
mod probe_sums;
pub(super) mod proof;
pub(super) mod region;
pub(super) mod sums;
