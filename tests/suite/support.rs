//! Runs the program in a folder of its own, away from the user's settings.

use std::fs;
use std::path::{Path, PathBuf};

use serde_json::Value;
use tempfile::TempDir;

pub const BINARY: &str = env!("CARGO_BIN_EXE_mauer");

pub fn repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

pub fn read(path: &str) -> String {
    fs::read_to_string(repository(path)).unwrap()
}

/// The files with an extension in a folder of the repository and below it, in order.
pub fn files_in(folder: &str, extension: &str) -> Vec<PathBuf> {
    let (mut open, mut files) = (vec![repository(folder)], Vec::new());
    while let Some(folder) = open.pop() {
        for path in fs::read_dir(folder)
            .unwrap()
            .map(|entry| entry.unwrap().path())
        {
            if path.is_dir() {
                open.push(path);
            } else if path.extension().is_some_and(|found| found == extension) {
                files.push(path);
            }
        }
    }
    files.sort();
    assert!(!files.is_empty(), "no {extension} file in {folder}");
    files
}

pub struct Run {
    pub code: i32,
    pub stdout: String,
    pub stderr: String,
}

impl Run {
    #[track_caller]
    pub fn exits(self, code: i32) -> Self {
        assert_eq!(
            self.code,
            code,
            "{}\n{}",
            self.stderr,
            self.stdout.chars().take(2000).collect::<String>()
        );
        self
    }

    #[track_caller]
    pub fn json(&self) -> Value {
        serde_json::from_str(&self.stdout).unwrap_or_else(|_| panic!("no JSON: {}", self.stderr))
    }
}

pub struct Office {
    folder: TempDir,
}

impl Office {
    /// With `office.toml` in it.
    pub fn new() -> Self {
        let office = Self {
            folder: TempDir::new().unwrap(),
        };
        office.write("office.toml", read("examples/office.toml"));
        office
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), contents).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    pub fn environment(&self) -> [(&'static str, String); 3] {
        [
            ("MAUER_HOME", self.path("home").display().to_string()),
            ("LC_ALL", "C.UTF-8".to_owned()),
            ("TERM", "xterm-256color".to_owned()),
        ]
    }

    pub fn command(&self, program: &str) -> assert_cmd::Command {
        let mut command = assert_cmd::Command::new(program);
        command
            .current_dir(self.folder.path())
            .envs(self.environment());
        command
    }

    /// Arguments are separated by spaces.
    pub fn run(&self, arguments: &str) -> Run {
        finish(self.command(BINARY).args(arguments.split_whitespace()))
    }

    /// The JSON of `check` on a project's text.
    pub fn check(&self, project: impl AsRef<[u8]>) -> Value {
        finish(
            self.command(BINARY)
                .args(["check", "-", "--format", "json", "--steps"])
                .write_stdin(project.as_ref()),
        )
        .json()
    }

    pub fn methods(&self) -> Vec<String> {
        self.run("new")
            .exits(0)
            .stdout
            .lines()
            .map(|line| line.split(' ').next().unwrap().to_owned())
            .collect()
    }
}

pub fn finish(command: &mut assert_cmd::Command) -> Run {
    let output = command.output().unwrap();
    let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
    Run {
        code: output.status.code().unwrap_or(-1),
        stdout: text(&output.stdout),
        stderr: text(&output.stderr),
    }
}

pub fn list(value: &Value) -> &[Value] {
    value.as_array().map_or(&[], Vec::as_slice)
}

#[track_caller]
pub fn assert_near(found: &Value, wanted: f64, tolerance: f64) {
    assert!(
        found
            .as_f64()
            .is_some_and(|found| (found - wanted).abs() <= tolerance),
        "{found} is not {wanted} ± {tolerance}"
    );
}
