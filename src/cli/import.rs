//! `mauer import`.

use std::path::PathBuf;

use super::console::{Console, Done, Exit};
use super::{new, open};
use crate::calc::message::Effect;
use crate::project::disk;
use crate::project::import::{self, Options, cells};
use crate::project::read::Document;

#[derive(Debug, clap::Args)]
pub struct Arguments {
    /// A CSV or xlsx list of walls or load cases, or - for standard input
    #[arg(value_name = "SHEET")]
    file: PathBuf,
    /// The method of new positions [default: from a column `method`, or the one that fits the headings]
    #[arg(long)]
    method: Option<String>,
    /// Start from this project, and add the load cases to its positions
    #[arg(long, value_name = "FILE")]
    into: Option<PathBuf>,
    /// The sheet of a workbook that has several
    #[arg(long, value_name = "NAME")]
    sheet: Option<String>,
    /// Leave out the column with this heading
    #[arg(long, value_name = "HEADING")]
    skip: Vec<String>,
    /// The project file to write [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Replace a file that is already there
    #[arg(long)]
    force: bool,
}

pub fn run(arguments: &Arguments, console: &Console) -> Done {
    let method = arguments
        .method
        .as_deref()
        .map(|name| new::find_method(name, console))
        .transpose()?;
    let open = |path: &PathBuf| {
        Document::open(path).map_err(|unreadable| open::refuse_file(path, &unreadable, console))
    };
    let document = arguments
        .into
        .as_ref()
        .map(open)
        .transpose()?
        .unwrap_or_default();
    let rows = disk::read(&arguments.file)
        .and_then(|bytes| cells::of_file(&bytes, arguments.sheet.as_deref()));
    let (project, messages) = match rows {
        Ok(rows) => import::import(
            &rows,
            document.project.clone(),
            &Options {
                method,
                skip: &arguments.skip,
            },
        ),
        Err(message) => (document.project.clone(), vec![*message]),
    };
    let has_errors = messages
        .iter()
        .any(|message| message.effect == Effect::Invalid);
    messages
        .into_iter()
        .for_each(|message| console.diagnose(&open::name(&arguments.file), "", &message.into()));
    if has_errors {
        return Err(Exit::BadInput);
    }
    let may_replace =
        arguments.force || arguments.output.is_some() && arguments.output == arguments.into;
    console
        .create(
            arguments.output.as_deref(),
            document.text_with(&project).as_bytes(),
            may_replace,
        )
        .map(|()| Exit::Success)
}
