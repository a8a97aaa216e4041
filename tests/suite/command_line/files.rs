//! No subcommand destroys a file that it was not meant to replace.

use crate::support::{BINARY, Office, finish};

const WORKBOOK: &str = "PK\u{3}\u{4} a workbook";

#[test]
fn apply_keeps_a_copy_of_each_file_that_it_replaces() {
    let office = Office::new();
    for (other, copy) in [
        ("# another house", "other.toml.bak"),
        ("# a third one", "other.toml.2.bak"),
    ] {
        office.write("other.toml", other);
        let run = office.run("size office.toml --apply other.toml").exits(0);
        assert!(run.stderr.contains(copy), "{}", run.stderr);
        assert_eq!(office.read(copy), other);
        assert!(office.read("other.toml").contains("W1.1-EG"));
    }
    assert_eq!(office.read("other.toml.bak"), "# another house");
}

#[test]
fn apply_keeps_no_copy_where_nothing_is_lost() {
    let office = Office::new();
    office.write("lean.toml", "");
    for _ in 0..2 {
        office.run("size office.toml --apply lean.toml").exits(0);
        assert!(!office.path("lean.toml.bak").exists());
    }
}

#[test]
#[cfg(unix)]
fn the_copy_of_a_private_file_is_private_and_a_protected_file_gets_none() {
    use std::fs::{Permissions, metadata, set_permissions};
    use std::os::unix::fs::PermissionsExt;

    let office = Office::new();
    let (project, copy) = (office.path("office.toml"), office.path("office.toml.bak"));
    set_permissions(&project, Permissions::from_mode(0o400)).unwrap();
    office.run("size office.toml --apply office.toml").exits(2);
    assert!(!copy.exists());
    set_permissions(&project, Permissions::from_mode(0o600)).unwrap();
    office.run("size office.toml --apply office.toml").exits(0);
    assert_eq!(metadata(copy).unwrap().permissions().mode() & 0o777, 0o600);
}

#[test]
fn no_pdf_replaces_another_kind_of_file() {
    let office = Office::new();
    for (arguments, name) in [
        ("report office.toml -o list.xlsx", "list.xlsx"),
        ("report office.toml", "office.pdf"),
        ("size office.toml -o list.xlsx", "list.xlsx"),
        ("sweep office.toml --vary concrete -o notes", "notes"),
        ("compare office.toml -o list.xlsx", "list.xlsx"),
        ("verify -o list.xlsx", "list.xlsx"),
    ] {
        office.write(name, WORKBOOK);
        let run = office.run(arguments).exits(2);
        assert!(run.stderr.contains("is not a PDF"), "{}", run.stderr);
        assert_eq!((office.read(name).as_str(), &*run.stdout), (WORKBOOK, ""));
    }
}

#[test]
#[cfg(feature = "pdf")]
fn a_pdf_replaces_a_pdf_or_an_empty_file() {
    let office = Office::new();
    for earlier in ["", "%PDF-1.4"] {
        office.write("out", earlier);
        office
            .run("report office.toml --position W1.1-EG --template brief -o out")
            .exits(0);
        assert!(office.path("out").metadata().unwrap().len() > 10_000);
    }
}

#[test]
#[cfg(unix)]
fn a_limit_on_file_size_is_an_error_that_leaves_the_old_file() {
    let office = Office::new();
    office.write("old.toml", "# old");
    for (arguments, cause) in [
        ("new ec6-shear --force -o old.toml", "no room on the disk"),
        ("size office.toml --apply old.toml", "no room on the disk"),
        ("check office.toml --format json > log", "was not written"),
    ] {
        let script = format!("ulimit -f 1; exec \"$0\" {arguments}");
        let run = finish(office.command("sh").args(["-c", &script, BINARY])).exits(2);
        assert!(run.stderr.contains(cause), "{}", run.stderr);
        assert_eq!(office.read("old.toml"), "# old");
    }
    // The project, the old file and the log: nothing half-written is left.
    assert_eq!(office.path("").read_dir().unwrap().count(), 3);
}

#[test]
fn importing_into_a_project_keeps_its_comments_in_place() {
    let office = Office::new();
    let project = office
        .read("office.toml")
        .replacen(
            "[[position.loads]]",
            "# from the frame\n[[position.loads]]",
            1,
        )
        .replace("\"764.8 kN\"", "\"764.8 kN\" # with the roof")
        .replace("\"88.3 kN\" },", "\"88.3 kN\" }, # by hand");
    office.write("office.toml", &project);
    office.write(
        "loads.csv",
        "id;name;N;V\nW1.1-EG;min N;770.5;399.0\nW1.1-DG;min N;15.5;88.3\nW1.1-DG;gust;20.5;30.5\n",
    );
    let merged = office
        .run("import loads.csv --into office.toml")
        .exits(0)
        .stdout;
    for lines in [
        "# from the frame\n[[position.loads]]\nname = \"min N\"\nN = \"770.5 kN\" # with the roof\n",
        "N = \"15.5 kN\", V = \"88.3 kN\" }, # by hand\n  { name = \"max N\"",
        "# by hand\n  { name = \"gust\", N = \"20.5 kN\", V = \"30.5 kN\" },\n]",
    ] {
        assert!(merged.contains(lines), "{lines} is not in {merged}");
    }
}
