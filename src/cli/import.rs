//! `mauer import`.

use std::path::PathBuf;

use super::console::{Console, Done, Exit};
use super::{new, open};
use crate::project::disk;
use crate::project::import::{self, Imported, Options};
use crate::project::read::Document;

#[derive(Debug, clap::Args)]
pub struct Arguments {
    /// A CSV, xlsx, xls or ods list of walls or load cases, or - for standard input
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
    let options = Options {
        method,
        sheet: arguments.sheet.as_deref(),
        skip: &arguments.skip,
    };
    let imported = match disk::read(&arguments.file) {
        Ok(bytes) => import::import(&bytes, document.project.clone(), &options),
        Err(message) => Imported::refused(vec![*message]),
    };
    for message in &imported.messages {
        console.diagnose(&open::name(&arguments.file), "", &message.clone().into());
    }
    if imported.is_refused() {
        return Err(Exit::BadInput);
    }
    let may_replace =
        arguments.force || arguments.output.is_some() && arguments.output == arguments.into;
    let text = document.text_with(&imported.project);
    console.create(arguments.output.as_deref(), text.as_bytes(), may_replace)?;
    for line in imported.summary.lines() {
        console.tell(line);
    }
    Ok(Exit::Success)
}
