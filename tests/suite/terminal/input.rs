//! Input as poor lines and plain consoles deliver it.

use std::process::Command;
use std::thread::sleep;
use std::time::Duration;

use super::Terminal;
use crate::support::{BINARY, Office, finish};

const SAVE: &str = "\x13";
const UNDO: &str = "\x15";
const UP: &str = "\x1b[A";
const DOWN: &str = "\x1b[B";

/// In a session of its own, so that the terminal of whoever runs the tests is out of reach.
fn session(office: &Office, arguments: &[&str]) -> Command {
    let mut command = Command::new("setsid");
    command
        .args(arguments)
        .current_dir(office.path(""))
        .env_remove("COLUMNS")
        .env_remove("LINES")
        .envs(office.environment());
    command
}

fn open(office: &Office) -> Terminal {
    let mut terminal = Terminal::start(session(office, &[BINARY, "office.toml"]), [80, 24]);
    terminal.shows("? help");
    terminal
}

#[test]
fn cells_pasted_as_plain_keys_become_load_cases_and_overwrite_nothing() {
    for line_end in ["\r", "\n", "\r\n"] {
        let office = Office::new();
        let before = office.read("office.toml");
        open(&office)
            .send(&"100\t450,5\n900\t10\n".replace('\n', line_end))
            .shows("Rows added: 2")
            .shows("450.5 kN")
            .send(UNDO)
            .send(SAVE)
            .shows("Saved");
        assert_eq!(office.read("office.toml"), before);
    }
}

#[test]
fn a_long_paste_of_plain_keys_arrives_whole_without_a_further_key() {
    let block: String = (100..400).map(|force| format!("{force}\t25,5\r")).collect();
    assert!(block.len() > 1800);
    open(&Office::new()).send(&block).shows("Rows added: 300");
}

#[test]
fn a_long_burst_of_keys_is_carried_out_to_its_end() {
    let keys = format!("{}7,25\r", [DOWN, UP].concat().repeat(500));
    open(&Office::new())
        .send(&keys)
        .shows("office.toml*")
        .shows("7.25 m");
}

#[test]
fn a_key_that_comes_with_a_resize_is_handled() {
    let office = Office::new();
    let mut terminal = open(&office);
    // Whether the reader finds both at once is a matter of chance.
    for round in 0..100 {
        let size = [81 + round % 2, 24];
        let (key, focus) = match round % 2 {
            0 => (DOWN, ">Clear height"),
            _ => (UP, ">Length"),
        };
        terminal
            .resize(size)
            .send(key)
            .until("the new size", |terminal| terminal.drawn_size() == size)
            .shows(focus);
    }
}

#[test]
fn an_arrow_key_split_by_200_ms_takes_the_value_and_stays_in_the_position() {
    let office = Office::new();
    let before = office.read("office.toml");
    let mut terminal = open(&office);
    terminal.send("6,5").shows("6,5").send(&DOWN[..1]);
    sleep(Duration::from_millis(200));
    terminal
        .send(&DOWN[1..])
        .shows(">Clear height")
        .send(SAVE)
        .shows("Saved");
    assert_eq!(
        office.read("office.toml"),
        before.replacen("5.00 m", "6,5 m", 1)
    );
}

#[test]
fn a_terminal_that_reports_no_size_gets_that_of_the_variables_or_80_by_24() {
    let office = Office::new();
    for (variables, size) in [
        (&[][..], [80, 24]),
        (&[("COLUMNS", "100"), ("LINES", "30")], [100, 30]),
        (&[("COLUMNS", "0"), ("LINES", "many")], [80, 24]),
    ] {
        let mut command = session(&office, &[BINARY, "office.toml"]);
        command.envs(variables.iter().copied());
        let mut terminal = Terminal::start(command, [0, 0]);
        terminal
            .shows("727.6")
            .until("the whole screen", |terminal| terminal.drawn_size() == size);
        terminal
            .resize([90, 26])
            .until("the reported size", |terminal| {
                terminal.drawn_size() == [90, 26]
            });
        terminal
            .resize([0, 0])
            .until("the assumed size", |terminal| terminal.drawn_size() == size);
    }
}

#[test]
fn a_project_from_a_pipe_takes_its_keys_from_the_terminal() {
    let office = Office::new();
    let pipeline = ["--ctty", "sh", "-c", "cat office.toml | \"$0\" -", BINARY];
    let mut terminal = Terminal::start(session(&office, &pipeline), [80, 24]);
    terminal.shows("727.6").send("2").shows("FAIL");
}

#[test]
#[cfg(target_os = "linux")]
fn the_language_is_the_first_known_one_of_the_system_unless_a_locale_is_set() {
    let office = Office::new();
    let is_german = |variables: &[(&str, &str)]| {
        let mut command = office.command(BINARY);
        for name in ["LC_ALL", "LC_MESSAGES", "LANG", "LANGUAGE"] {
            command.env_remove(name);
        }
        command.envs(variables.iter().copied());
        let run = finish(command.args(["check", "absent.toml"])).exits(2);
        run.stderr == office.run("check absent.toml --lang de").stderr
    };
    let characters = ("LC_CTYPE", "C.UTF-8");
    assert!(is_german(&[characters, ("LANGUAGE", "fr_CH:de_CH:en")]));
    assert!(!is_german(&[characters, ("LANGUAGE", "en_GB:de")]));
    assert!(!is_german(&[characters, ("LANGUAGE", "de"), ("LANG", "C")]));
    assert!(!is_german(&[characters]));
}
