//! What techniques are built from: deductions, their evidence, and arguments that several share.

pub(super) mod band;
pub(super) mod band_rule;
pub(super) mod deduction;
pub(super) mod facts;
pub(super) mod locked_sets;
pub(super) mod probe;
pub(super) mod proof;
