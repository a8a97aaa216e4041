//! Headings, subheadings and sums, and cells that must not be misread.

use super::{Office, assert_refused, assert_same_walls, imported};

const HEAD: &str = "Pos.;Länge [m];Höhe [cm];Ziegel;Füllbeton;Lastfall;N_Ed [kN];V_Ed [kN]";
const FIRST: &str = "W1;3,00;275;SBZ.i;C20/25;Wind;400;120";
const SECOND: &str = "W2;4,50;275;SBZ.i;C20/25;Wind;520;180";

/// `@H`, `@1` and `@2` stand for the headings and the two walls, and `|` for a new line.
fn table(short: &str) -> String {
    short
        .replace("@H", HEAD)
        .replace("@1", FIRST)
        .replace("@2", SECOND)
        .replace('|', "\n")
}

#[track_caller]
fn assert_reads(short: &str, said: &str) {
    let stderr = assert_same_walls(table(short), table("@H|@1|@2"));
    assert!(stderr.contains(said), "{short}: {stderr}");
}

#[test]
fn headings_may_take_several_rows_and_spell_their_units_in_any_way() {
    for head in [
        "Pos;Länge / m;Höhe/cm;Ziegel;Beton;LF;N kN;V in kN",
        "Wand;Wandlänge l (m);lichte Höhe h, cm;Stein;Betongüte;Lastfall;Normalkraft N;Querkraft V_Ed in [kN]",
        "Pos.;\"Länge|[m]\";\"Wand-|höhe|[cm]\";Ziegel;Füllbeton;Lastfall;N_Ed_kN;V_d [kN]:",
        "Pos.;Länge;Höhe;Ziegel;Füllbeton;Lastfall;Normalkraft;Querkraft|;l;h;;;;N_Ed;V_Ed|[-];[m];[cm];-;-;-;[kN];[kN]",
        "Pos.;Länge;Höhe;Ziegel;Füllbeton;Lastfall;Normalkraft;Querkraft|;l [m];h [cm];;;;N;V",
        "Pos.;Länge;Höhe;Ziegel;Füllbeton;Lastfall;N;V|;m;cm;;;;kN;kN|1;2;3;4;5;6;7;8",
        "Wandliste|Pos.;Geometrie;;Baustoffe;;Lasten [kN];;|;Länge [m];Höhe [cm];Ziegel;Füllbeton;Lastfall;N;V",
        "Wand;;Lichte;;;;;|Nr.;Länge;Höhe;Ziegel;Füllbeton;Lastfall;N;V|;m;cm",
        "Projekt:;Haus A;Datum:;20.12.2026|Name;Position||@H",
        "Wall;Wall length (m);Clear height (cm);Block;Concrete grade;Load case;Axial force (kN);Shear (kN)",
    ] {
        assert_reads(&format!("{head}|@1|@2"), "Took 2 walls and 2 load cases");
    }
}

#[test]
fn a_unit_above_a_group_of_columns_counts_for_each() {
    let head =
        "Pos.;Maße [cm];;Baustoffe;;;Lasten in MN;|;Länge;Höhe;Ziegel;Füllbeton;Lastfall;N;V";
    let rows = "W1;300;275;SBZ.i;C20/25;Wind;0,4;0,12|W2;450;275;SBZ.i;C20/25;Wind;0,52;0,18";
    assert_reads(&format!("{head}|{rows}"), "No row was left out");
}

#[test]
fn each_block_has_its_own_headings() {
    let turned =
        "V [MN];N [MN];LF;Beton;Ziegel;h [m];l [cm];Pos.|0,18;0,52;Wind;C20/25;SBZ.i;2,75;450;W2";
    assert_reads(&format!("EG|@H|@1||OG|{turned}"), "1 (“EG”), 5 (“OG”)");
    assert_reads("@H|@1|@H|@2", "No row was left out");
    let walls = "Pos.;l;h;Ziegel;Beton|W1;3;2,75;SBZ.i;C20/25|W2;4,5;2,75;SBZ.i;C20/25";
    let loads = "Pos.;LF;N;V|W1;Wind;400;120|W2;Wind;520;180";
    assert_reads(&format!("{walls}||{loads}"), "2 load cases");
}

#[test]
fn subheadings_and_footers_are_left_out_and_named() {
    for text in [
        "Erdgeschoss;;;;;;;",
        "1. OG",
        ";Haus 2",
        "Achse 3",
        "Geprüft:;20.12.2026",
    ] {
        assert_reads(
            &format!("@H|{text}|@1|{text}|@2|{text}"),
            "Rows left out: 2 (",
        );
    }
    assert_reads(
        "@H|W1|;3;275;SBZ.i;C20/25;Wind;400;120|@2",
        "No row was left out",
    );
}

#[test]
fn a_serial_number_yields_to_the_position() {
    for serial in ["Nr.", "lfd. Nr.", "No.", "#"] {
        assert_reads(&format!("{serial};@H|1;@1|2;@2|3"), "is left out");
    }
}

#[test]
fn a_sum_never_becomes_a_load_case() {
    for sum in [
        ";;;;;;920;300",
        ";7,5;;;;;920;300",
        "Summe;;;;;;920;300",
        "Σ;;;;;;921;",
        "Gesamt EG:;7,5;;;;;1;1",
        "max;;;;;;520;180",
        ";;;;Total;;920;300",
        ";;;;;Summe;920;300",
    ] {
        assert_reads(&format!("@H|@1|@2|{sum}"), "4 (a sum)");
    }
    assert_reads(
        "@H|@1|Zwischensumme;;;;;;400;120|@2|Summe;;;;;;920;300",
        "3 (a sum), 5 (a sum)",
    );
    for doubtful in [
        "@H|@1|@2|;;;;;;900;280",
        "@H|@1|@2|;;;;;;920;180",
        "@H|@1|;;;;;Schnee;100;10|;;;;;Summe;500;130",
        "@H|@1|;;;;;Schnee;100;10|;;;;;;500;130|@2",
        "Pos.;l;h;Ziegel;Beton;N;V|W1;3;2,5;SBZ.i;C20/25;400;120|W2;3;2,5;SBZ.i;C20/25;520;180|;;;;;920;300",
    ] {
        assert_refused(table(doubtful), &["Row 4", "could be a sum"]);
    }
    let named = imported(table("@H|@1|@2|;;;;;max N;920;300|;;;;;max;1840;600")).exits(0);
    assert!(named.stderr.contains("4 load cases"), "{}", named.stderr);
}

#[test]
fn only_numeric_columns_show_what_a_point_means() {
    let head = "Nr.;Pos.;Titel;l;h [cm];Ziegel;Beton;LF;N;V;Bemerkung";
    let row = "1.5;2.1;3.25;3;275;SBZ.i;C20/25;1.1;900;1.250;0.5";
    assert_refused(
        table(&format!("{head}|{row}")),
        &["Row 2, column J", "1.25 or 1250"],
    );
    for (length, shear, meant) in [
        ("3,5", "1.250", "\"1250.0 kN\""),
        ("3.5", "1.250", "\"1.25 kN\""),
        ("3", "1,35*1.000 + 1,5*100", "\"1500.0 kN\""),
    ] {
        let row = row
            .replace(";3;", &format!(";{length};"))
            .replace("1.250", shear);
        let project = imported(table(&format!("{head}|{row}"))).exits(0).stdout;
        assert!(project.contains(meant), "{project}");
    }
    assert_refused(table("@H|@1").replace("120", "950.000"), &["out of range"]);
}

#[test]
fn a_cell_that_says_something_else_is_refused_with_its_place() {
    for (from, to, column, cause) in [
        ("120", "600/900", "H", "two values"),
        ("120", "850-900", "H", "a range"),
        ("120", "850 – 900 kN", "H", "a range"),
        ("120", "120+-10", "H", "a range"),
        ("400", "(400)", "G", "a negative value"),
        ("400", "400 (450)", "G", "no unit"),
        ("400", "ca. 400", "G", "cannot be read"),
        ("400", "=B2*6", "G", "formula"),
        ("W1", "01. Jan", "A", "date"),
        ("W1", "01.02.2026", "A", "date"),
        ("W1", "dto.", "A", "another cell"),
        ("Wind", "#NV", "F", "error #NV"),
        ("Wind", "#REF!", "F", "error #REF!"),
        ("Wind", "\"Wind", "F", "quote"),
    ] {
        let text = table("@H|@1|@2").replacen(from, to, 1);
        assert_refused(text, &[&format!("Row 2, column {column}"), cause]);
    }
    let two_stray_quotes = table("@H;Bemerkung|@1;\"alt|@2;\"neu");
    assert_refused(two_stray_quotes, &["Row 2, column I", "quote"]);
    let decimal_comma =
        "id,l,h,unit,concrete,N,V,M|W1,3,2.5,SBZ.i,C20/25,400,90,|W2,3,2.5,SBZ.i,C20/25,400,5,90,";
    assert_refused(table(decimal_comma), &["Row 3", "decimal commas"]);
}

#[test]
fn no_wall_and_no_value_gets_lost() {
    for (short, place, cause) in [
        ("@1|@H|@2", "Row 1", "no headings above"),
        ("@H|@1|W3|@2", "Row 3, W3", "is missing"),
        ("@H|EG|@1|OG|@1", "Row 5, column A", "the wall in row 3"),
        (
            "@H|@1|@H;phi|W1;3;275;SBZ.i;C20/25;Schnee;9;9;0,9",
            "Row 4",
            "the wall in row 2",
        ),
        (
            "@H|@1|;Haus 2|;;;;;Schnee;500;10",
            "Row 4, column A",
            "has no id",
        ),
        ("Situation: Erdbeben|@H|@1", "Row 1", "outside the table"),
        (
            "Kräfte in MN|Pos.;l;h [cm];Ziegel;Beton;LF;N;V|@1",
            "Row 3, column G",
            "row 1 speaks of MN",
        ),
        (
            "Pos.;l;h;Ziegel;Beton;LF;N;V|;m;cm;;;;t;t|@1",
            "column G",
            "",
        ),
        (
            "Pos.;;;;;;charakteristisch;|;l;h [cm];Ziegel;Beton;LF;N;V|@1",
            "column G",
            "no design value",
        ),
    ] {
        assert_refused(table(short), &[place, cause]);
    }
    let wall = |id: &str| FIRST.replace("W1", id);
    let shortened = format!("{HEAD}\n{}\n{}\n{}", wall("1.1"), wall("1.9"), wall("1.1"));
    assert_refused(shortened, &["Row 4", "the wall in row 2"]);
}

#[test]
fn an_unknown_heading_is_named_with_what_could_be_meant() {
    let office = Office::new();
    for (heading, advice) in [
        ("Randstäbbe", "Did you mean “Randstäbe”?"),
        ("Wetter", "Known are: id"),
        ("slab_span", "It is a field of ec6-simplified"),
    ] {
        office.write("walls.csv", table(&format!("@H;{heading}|@1;5")));
        for flags in ["", "--method infill-shear-wall"] {
            let stderr = office
                .run(&format!("import walls.csv {flags}"))
                .exits(2)
                .stderr;
            let named = format!("Row 1, column I: “{heading}” is not a known heading");
            assert!(
                stderr.contains(&named) && stderr.contains(advice),
                "{stderr}"
            );
        }
        office
            .run(&format!("import walls.csv --skip {heading}"))
            .exits(0);
    }
}

#[test]
fn the_usual_german_names_are_known() {
    let clean = "id,method,thickness,height,role,slab_span,f_k,n\nW1,ec6-simplified,175,2.5,outer,5,9.4,420";
    for head in [
        "Pos.;d [cm];h_s [m];Wandtyp;Deckenspannweite / m;Druckfestigkeit N/mm²;n_Ed kN/lfm",
        "Pos.;Wand;;;Decke;Mauerwerk;Last\n;Dicke;Höhe;Art;Stützweite;fk;nEd\n;cm;m;;m;MN/m²;kN/m",
        "Pos.;Dicke;Höhe;Wandart;Stützweite;Festigkeit;Last\n;d [cm];h;;l;fk;nEd",
        "Wand;Dicke [cm];Geschosshöhe;Wandart;Spannweite;fk;Last",
        "Pos.-Nr.;Wandstärke d in cm;lichte Wandhöhe;Art;Stützweite l_f;f,k;Bemessungslast",
    ] {
        assert_same_walls(format!("{head}\nW1;17,5;2,5;Außenwand;5;9,4;420"), clean);
    }
}

#[test]
fn what_had_to_be_assumed_is_said() {
    for (short, said) in [
        ("@H|@1|;;;;;Schnee;1.250;9", "“1.250” was read as 1250"),
        ("@H|Erdbeben|@1", "does not set situation"),
        (
            "Pos.;l;Geschosshöhe [cm];Ziegel;Beton;LF;N;V|@1",
            "read as “Clear height”",
        ),
    ] {
        let stderr = imported(table(short)).exits(0).stderr;
        assert!(stderr.contains(said), "{stderr}");
    }
}

#[test]
fn newtons_are_told_from_the_normal_force() {
    let rows =
        "W1;3;275;SBZ.i;C20/25;Wind;400000;120000|W2;4,5;275;SBZ.i;C20/25;Wind;520000;180000";
    for loads in ["N_Ed N;V_Ed N", "N [N];V (N)", "N;V|;m;;;;;N;N"] {
        assert_reads(
            &format!("Pos.;l;h cm;Ziegel;Beton;LF;{loads}|{rows}"),
            "2 walls",
        );
    }
}

#[test]
fn in_a_column_of_crosses_an_empty_cell_says_no() {
    let head = "id;method;thickness;height;role;slab_span;f_k;n;slab_restraint";
    let wall = "ec6-simplified;175;2,5;outer;5;9,4;420";
    let run = imported(format!("{head}\nW1;{wall};x\nW2;{wall};")).exits(0);
    let answers = ["slab_restraint = true", "slab_restraint = false"];
    assert!(
        answers.iter().all(|answer| run.stdout.contains(answer)),
        "{}",
        run.stdout
    );
}

#[test]
fn a_guessed_encoding_gets_a_note() {
    let bytes: Vec<u8> = table("@H|@1").chars().map(|letter| letter as u8).collect();
    assert!(imported(bytes).exits(0).stderr.contains("Windows-1252"));
}
