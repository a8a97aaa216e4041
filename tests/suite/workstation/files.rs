//! Nothing that is done on screen loses work, a comment or another file.

use std::fs;

use rustix::process::Signal;

use super::{EXPORT, SAVE, open, start};
use crate::support::{BINARY, Office};
use crate::terminal::Terminal;

/// A file in the place of the recovery folder.
const OBSTACLE: &str = "home/state/recovery";

fn is_recoverable(office: &Office, words: &str) -> bool {
    let files = fs::read_dir(office.path(OBSTACLE)).into_iter().flatten();
    files
        .flatten()
        .map(|file| file.path())
        .filter(|file| file.extension().is_some_and(|ending| ending == "json"))
        .any(|file| fs::read_to_string(file).is_ok_and(|text| text.contains(words)))
}

fn edit_without_recovery(office: &Office) -> Terminal {
    office.write(OBSTACLE, "");
    let mut terminal = open(office);
    terminal
        .send("7.25\r")
        .shows("recovery file was not written");
    terminal
}

#[test]
fn a_failed_recovery_write_is_tried_again_without_a_key() {
    let office = Office::new();
    let mut terminal = edit_without_recovery(&office);
    fs::remove_file(office.path(OBSTACLE)).unwrap();
    terminal.until("the recovery file", |_| is_recoverable(&office, "7.25 m"));
}

#[test]
fn a_failed_recovery_write_is_tried_again_on_exit() {
    let office = Office::new();
    let mut terminal = edit_without_recovery(&office);
    fs::remove_file(office.path(OBSTACLE)).unwrap();
    terminal.signal(Signal::TERM).ends();
    assert!(is_recoverable(&office, "7.25 m"));
    assert!(!office.path("office.toml.unsaved").exists());
}

#[test]
fn work_that_the_recovery_folder_never_takes_is_left_beside_the_project() {
    let office = Office::new();
    edit_without_recovery(&office).signal(Signal::TERM).ends();
    assert_eq!(
        office.read("office.toml.unsaved"),
        office.read("office.toml").replacen("5.00 m", "7.25 m", 1)
    );
}

#[test]
fn recovery_goes_on_after_its_folder_was_cleaned_up() {
    let office = Office::new();
    let mut terminal = open(&office);
    terminal
        .send("7.25\r")
        .until("the recovery file", |_| is_recoverable(&office, "7.25 m"));
    fs::remove_dir_all(office.path("home/state")).unwrap();
    terminal
        .send("6.75\r")
        .until("a new one", |_| is_recoverable(&office, "6.75 m"));
}

#[test]
fn a_limit_on_file_size_leaves_the_edits_on_screen() {
    let office = Office::new();
    let before = office.read("office.toml");
    let mut command = std::process::Command::new("setsid");
    command
        .args(["sh", "-c", "ulimit -f 1; exec \"$0\" office.toml", BINARY])
        .current_dir(office.path(""))
        .envs(office.environment());
    Terminal::start(command, [80, 24])
        .shows("PASS")
        .send("6\r")
        .shows("recovery file was not written")
        .send(SAVE)
        .shows("no room on the disk")
        .shows("6.00 m");
    assert_eq!(office.read("office.toml"), before);
}

#[test]
#[cfg(feature = "pdf")]
fn only_an_untouched_pdf_of_the_same_kind_is_replaced_without_asking() {
    let office = Office::new();
    let pdf = || fs::read(office.path("office.pdf")).unwrap();
    let mut terminal = open(&office);
    terminal.send(EXPORT).send("\r").shows("Wrote office.pdf");
    let first = pdf();

    terminal.send(":pdf-brief\r").shows("office-brief.pdf");
    terminal.send("office.pdf\r").shows("already exists");
    terminal.send("c").send(":pdf-position\r");
    terminal.shows("office-W1.1-EG.pdf").send("\r");
    terminal.shows("Wrote office-W1.1-EG.pdf");
    assert!(pdf() == first);

    terminal.send("+").send(EXPORT).send("\r");
    terminal.shows("Wrote office.pdf");
    assert!(pdf() != first);

    office.write("office.pdf", [pdf(), b"signed".to_vec()].concat());
    terminal.send(EXPORT).send("\r").shows("already exists");
}

#[test]
#[cfg(feature = "pdf")]
fn a_project_saved_under_another_name_does_not_export_over_the_old_pdf() {
    let office = Office::new();
    let mut terminal = open(&office);
    terminal.send(EXPORT).send("\r").shows("Wrote office.pdf");
    terminal.send(":save-as\r").shows("office.toml");
    terminal.send("variant\r").shows("Saved variant.toml");
    terminal.send(EXPORT).shows("variant.pdf");
}

#[test]
fn an_export_does_not_replace_what_is_no_pdf() {
    let office = Office::new();
    office.write("office.pdf", "notes");
    open(&office).send(EXPORT).send("\r").shows("is not a PDF");
}

#[test]
fn comments_stay_with_their_rows_and_the_opening_one_with_the_file() {
    let office = Office::new();
    let original = office.read("office.toml");
    let positions = &original[original.find("[[position]]").unwrap()..];
    let positions = positions.replace("\"14.3 kN\", V = \"88.3 kN\" },", "1, V = 2 }, # least");
    office.write("bare.toml", format!("# House\n\n# Ground\n{positions}"));
    let mut terminal = start(&office, "bare.toml", &[]);
    terminal.shows("PASS").send("]").shows("W1.1-DG");
    terminal.send("\t").send("\t").shows("[Loads]");
    terminal.send(":move-down\r").send("[").shows("W1.1-EG");
    terminal
        .shows("[Loads]")
        .send("\x1b[Z\x1b[Z\x1b[Z")
        .shows("[Project]");
    terminal.send(":delete\r").shows("Deleted");
    terminal.send(SAVE).shows("Saved");
    let saved = office.read("bare.toml");
    assert!(
        saved.starts_with("# House\n")
            && !saved.contains("Ground")
            && saved
                .ends_with("},\n  { name = \"min N\", N = \"1 kN\", V = \"2 kN\" }, # least\n]\n"),
        "{saved}"
    );
}
