//! Writing: answers to standard output, and messages and progress to standard error.

pub mod answer;
pub mod message;
pub mod progress;
