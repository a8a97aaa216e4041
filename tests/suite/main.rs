//! Tests of the built program. They are one binary, so that it is linked once.

mod architecture;
mod bad_input;
mod cases;
mod command_line;
mod docs;
mod file_forms;
mod formulas;
mod import;
mod pdf;
mod studies;
mod support;
mod tables;
#[cfg(unix)]
mod terminal;
#[cfg(unix)]
mod workstation;
