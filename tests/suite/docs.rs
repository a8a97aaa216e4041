//! Runs the commands and the files that the manual shows, and follows its links.

use std::fs;
use std::path::{Path, PathBuf};

use crate::support::{BINARY, Office, files_in, finish, read, repository};

fn pages() -> Vec<PathBuf> {
    [vec![repository("README.md")], files_in("docs", "md")].concat()
}

/// Each fenced block's info string and text.
fn blocks(page: &str) -> impl Iterator<Item = (&str, &str)> {
    page.split("```")
        .skip(1)
        .step_by(2)
        .filter_map(|block| block.split_once('\n'))
}

/// A block marked `toml NAME`, `csv NAME` or `typ NAME` is saved under that name. In an `sh` block, each line must exit
/// with 0, or with what its comment `# exit N` says.
#[test]
#[cfg(all(unix, feature = "pdf"))]
fn every_command_in_the_manual_runs() {
    let path = format!(
        "{}:{}",
        Path::new(BINARY).parent().unwrap().display(),
        std::env::var("PATH").unwrap()
    );
    let mut count = 0;
    for page in pages() {
        let office = Office::new();
        fs::remove_file(office.path("office.toml")).unwrap();
        for (info, text) in blocks(&fs::read_to_string(&page).unwrap()) {
            match info.split_once(' ') {
                Some((_, "config.toml")) => office.write("home/config.toml", text),
                Some((_, name)) => office.write(name, text),
                // `cargo` builds, tests and installs the program; `.ci/run` and `.ci/install` run those lines.
                None if info == "sh" => {
                    for line in text
                        .lines()
                        .filter(|line| !line.starts_with("cargo ") && !line.starts_with("python3 "))
                    {
                        count += 1;
                        if line.contains("# opens") {
                            let mut command = std::process::Command::new("setsid");
                            command
                                .args(["sh", "-c", line])
                                .current_dir(office.path(""))
                                .env("PATH", &path)
                                .envs(office.environment());
                            assert_eq!(
                                crate::terminal::Terminal::start(command, [80, 24])
                                    .shows("? help")
                                    .send("\x11")
                                    .ends(),
                                Some(0),
                                "{line}"
                            );
                            continue;
                        }
                        let run =
                            finish(office.command("sh").env("PATH", &path).args(["-c", line]));
                        let code = line
                            .split_once("# exit ")
                            .map_or(0, |(_, code)| code[..1].parse().unwrap());
                        assert!(
                            run.code == code && (code == 2 || !run.stderr.contains("warning")),
                            "{}: {line}\n{}",
                            page.display(),
                            run.stderr
                        );
                    }
                }
                None => {}
            }
        }
    }
    assert!(count > 30, "only {count} commands");
}

#[test]
fn every_link_in_the_manual_leads_somewhere() {
    for page in pages() {
        for link in fs::read_to_string(&page)
            .unwrap()
            .split("](")
            .skip(1)
            .filter_map(|rest| rest.split([')', '#']).next())
        {
            assert!(
                page.parent().unwrap().join(link).exists(),
                "{}: {link}",
                page.display()
            );
        }
    }
}

#[test]
fn every_dependency_is_named_with_its_licence() {
    let (manifest, notice) = (read("Cargo.toml"), read("THIRD-PARTY.md"));
    let dependencies = manifest
        .split("[dependencies]\n")
        .nth(1)
        .unwrap()
        .lines()
        .map_while(|line| line.split_once(" = "));
    let words: Vec<&str> = notice.split([' ', ',', '\n']).collect();
    dependencies.for_each(|(name, _)| assert!(words.contains(&name), "{name}"));
}
