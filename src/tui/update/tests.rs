//! Samples, the first screen, and typing in forms and tables.

use crossterm::event::KeyCode;

use crate::calc::check::Verdict;
use crate::calc::message::Severity;
use crate::calc::text::Lang;
use crate::methods::{self, METHODS};
use crate::project::config::Folders;
use crate::project::outcome::Outcome;
use crate::project::read::Document;
use crate::project::starter;
use crate::tui::app::{App, Request, Start};
use crate::tui::form::Tab;
use crate::tui::keys::Key;
use crate::tui::mode::Mode;
use crate::tui::tests::{app, handle, press, screen};
use crate::tui::theme::Colours;
use crate::tui::update::Event;

fn started(start: Start) -> App {
    App::new(start, Colours::detect(|_| None), [80, 24])
}

fn fresh(keys: &str) -> App {
    let mut app = started(Start::default());
    press(&mut app, keys);
    app
}

/// A new simplified check, from the first screen.
fn single() -> App {
    fresh("3 Enter")
}

fn of(method: &str) -> App {
    app(methods::find(method).unwrap())
}

fn write(app: &mut App, text: &str) {
    for letter in text.chars() {
        handle(app, Event::Key(Key::plain(KeyCode::Char(letter))));
    }
}

fn focus(app: &mut App, key: &str) {
    let field = app.position().method().unwrap().field(key).unwrap();
    app.go_to_field(field);
}

fn written(app: &App, key: &str, row: usize) -> Option<String> {
    let field = app.position().method()?.field(key)?;
    app.position().get(field, row).map(str::to_owned)
}

fn column(app: &App) -> (&'static str, usize) {
    (app.focused_field().unwrap().key(), app.place.row)
}

fn samples(app: &App) -> Vec<&'static str> {
    let samples = app.position().samples().into_iter();
    samples.map(|sample| sample.field.key()).collect()
}

fn warnings(app: &App) -> Vec<&'static str> {
    let messages = app.messages().into_iter().map(|listed| listed.message);
    let pressing = messages.filter(|message| message.severity() != Severity::Note);
    pressing.map(|message| message.id).collect()
}

#[track_caller]
fn shows(app: &App, words: &str) {
    let letters: Vec<char> = screen(app).chars().collect();
    let lines: Vec<String> = letters.chunks(80).map(String::from_iter).collect();
    let screen = lines.join("\n");
    assert!(screen.contains(words), "no {words} in\n{screen}");
}

impl App {
    fn go_to_field(&mut self, field: &'static crate::calc::field::Field) {
        for (index, tab) in self.tabs().into_iter().enumerate() {
            let items = self.items_of(tab);
            let wanted = crate::tui::form::Item::Field(field);
            if let Some(cursor) = items.iter().position(|item| *item == wanted) {
                (self.place.tab, self.place.cursor) = (index, cursor);
            }
        }
        self.grid.is_off_column = false;
        self.refresh();
    }
}

#[test]
fn samples_stand_beside_the_verdict_until_they_are_typed_or_accepted() {
    let mut app = single();
    shows(&app, "PASS · sample values");
    shows(&app, "~5.00 m");
    press(&mut app, "3 0 0 Down Enter Down");
    assert!(!samples(&app).contains(&"thickness") && !samples(&app).contains(&"height"));
    assert!(samples(&app).contains(&"slab_span"));
    press(&mut app, "Ctrl+U");
    assert!(samples(&app).contains(&"height"));
    press(&mut app, "Ctrl+A Tab Ctrl+A");
    shows(&app, "sample values");
    press(&mut app, "Tab Ctrl+A Esc");
    assert!(samples(&app).is_empty() && !screen(&app).contains("sample values"));
}

#[test]
fn the_mark_is_saved_copied_and_converted_but_is_in_no_starting_file() {
    let mut app = single();
    press(
        &mut app,
        "3 0 0 Enter Ctrl+D Ctrl+E e c 6 - v e r t i c a l Enter",
    );
    assert!(samples(&app).contains(&"unit_type") && !samples(&app).contains(&"thickness"));
    let text = app.session.document.text_with(&app.session.project);
    let read = Document::from_bytes(text.as_bytes()).unwrap().project;
    let outcome = Outcome::of(&read.positions[0], false, false);
    let verdict = outcome.sheet.verdict_words().say(Lang::En);
    assert!(verdict.starts_with("PASS · sample values"), "{verdict}");
    assert_eq!(read.positions[1].samples().len(), samples(&app).len());
    for method in METHODS {
        assert!(!starter::file(method, Lang::En).contains("samples"));
    }
}

#[test]
fn export_asks_about_samples_and_accepts_only_those_that_it_lists() {
    let mut app = fresh("Enter Ctrl+P");
    shows(&app, "[R]eview");
    assert!(!screen(&app).contains("[A]ccept"));
    press(&mut app, "e");
    assert!(matches!(app.mode, Mode::AskPath(_)) && !samples(&app).is_empty());
    let mut app = fresh("3 Enter Tab Ctrl+A Tab Ctrl+A Ctrl+P r");
    assert_eq!(column(&app).0, "thickness");
    press(&mut app, "Ctrl+P a");
    assert!(matches!(app.mode, Mode::AskPath(_)) && samples(&app).is_empty());
}

#[test]
fn no_stray_key_changes_a_value() {
    for key in ["height", "role", "slab_restraint"] {
        for text in ["h_G-h_D", "-h_G", "a+b"] {
            let mut app = of("ec6-simplified");
            focus(&mut app, key);
            if key == "height" || !text.starts_with('-') {
                write(&mut app, text);
                press(&mut app, "Esc");
                assert!(!app.session.is_unsaved(), "{text} on {key}");
            }
        }
    }
    let mut app = of("ec6-simplified");
    focus(&mut app, "height");
    write(&mut app, "h_G-h_D");
    shows(&app, "=h_G-h_D");
    shows(&app, "NO RESULT");
}

#[test]
fn the_capacity_table_takes_nothing_from_an_infill_wall_or_from_samples() {
    for mut app in [app(METHODS[0]), single()] {
        press(&mut app, ": k s Enter");
        shows(&app, "f_k - ");
        shows(&app, "[n] n - ");
    }
}

fn inner_wall() -> App {
    let mut app = single();
    press(
        &mut app,
        "1 7 , 5 Down 2 , 6 5 Down i Tab x l 2 0 Tab Down 1 8 0 Down 5 5 Enter",
    );
    app
}

#[test]
fn a_calcium_silicate_wall_between_the_rows_opens_the_capacity_table_on_the_safe_side() {
    let mut app = inner_wall();
    assert_eq!(written(&app, "mortar", 0).as_deref(), Some("DM"));
    press(&mut app, "Tab Tab Tab");
    // T = 69 for 2.75 m and 17.5 cm, times f_k = 12.9.
    shows(&app, ">890+");
    shows(&app, "n 325.5 kN/m");
}

#[test]
fn the_capacity_table_takes_a_masonry_and_g_and_q_and_hands_them_on() {
    let mut app = fresh("4 f K S Space X L Space 2 0 Enter g 1 8 0 Enter 5 5 Enter");
    press(&mut app, "h 2 , 6 5 Enter t 1 7 , 5 Enter");
    shows(&app, ">890+");
    shows(&app, "n 325.5 kN/m");
    press(&mut app, "Enter");
    let taken = ["unit_type", "f_k", "g", "n"].map(|key| written(&app, key, 0));
    let taken = taken.each_ref().map(Option::as_deref);
    assert_eq!(taken, [Some("KS XL"), None, Some("180.0 kN/m"), None]);
    assert!(samples(&app).contains(&"slab_span") && !samples(&app).contains(&"g"));
}

#[test]
fn the_result_of_arithmetic_is_shown_rounded() {
    let mut app = single();
    focus(&mut app, "g");
    press(&mut app, "2 * 5 0 / 3 Enter");
    shows(&app, " 33.33 kN/m");
}

#[test]
fn enter_alone_gives_a_form_without_a_warning() {
    let app = started(Start::default());
    shows(&app, "1  One wall");
    assert!(!screen(&app).contains("PASS"));
    for app in [fresh("Enter"), single()] {
        assert!(app.focused_field().is_some() && !app.session.is_unsaved());
        assert_eq!(app.live.outcome.verdict(), Verdict::Pass);
        assert_eq!(warnings(&app), [""; 0]);
    }
    assert!(fresh("3 Esc").is_starting);
    let example = fresh("5 Enter");
    assert!(example.session.project.positions.len() > 1 && samples(&example).is_empty());
}

#[test]
fn the_chooser_finds_a_method_by_an_engineers_word() {
    for (word, end) in [
        ("Pfeiler", "simplified"),
        ("pier", "simplified"),
        ("Porenbeton", "simplified"),
        ("aerated", "simplified"),
        ("Giebel", "panel"),
        ("gable", "panel"),
    ] {
        let mut app = fresh("3");
        write(&mut app, word);
        press(&mut app, "Enter");
        let id = app.position().method().unwrap().id;
        assert!(!app.is_starting && id.ends_with(end), "{word}: {id}");
    }
}

#[test]
fn the_annex_and_the_recent_files_are_remembered_from_one_start_to_the_next() {
    let folder = tempfile::tempdir().unwrap();
    let start = || {
        let folders = Folders {
            config: None,
            state: Some(folder.path().to_owned()),
        };
        started(Start {
            folders,
            ..Start::default()
        })
    };
    let mut app = start();
    write(&mut app, "ec6-vertical");
    press(&mut app, "Enter");
    assert_ne!(written(&app, "annex", 0).as_deref(), Some("DE"));
    focus(&mut app, "annex");
    press(&mut app, "G e r m Enter");
    let file = folder.path().join("kept.toml");
    app.session.path = Some(file.clone());
    press(&mut app, "Ctrl+S");

    let mut app = start();
    write(&mut app, "ec6-vertical");
    press(&mut app, "Enter");
    assert_eq!(written(&app, "annex", 0).as_deref(), Some("DE"));
    let mut app = start();
    shows(&app, "6  kept.toml");
    press(&mut app, "6");
    assert_eq!(app.session.path, Some(file));
}

#[test]
fn alternatives_stay_in_view_and_are_one_key_apart() {
    let mut app = inner_wall();
    focus(&mut app, "n");
    press(&mut app, "3 0 0 Down Esc");
    shows(&app, "in place of n_Ed");
    assert!(warnings(&app).is_empty() && written(&app, "g", 0).is_none());
    press(&mut app, "Enter");
    let loads = ["n", "g", "q"].map(|key| written(&app, key, 0));
    assert_eq!(
        loads,
        [None, Some("180 kN/m".into()), Some("55 kN/m".into())]
    );
    press(&mut app, "Ctrl+U 9 0 Enter");
    let loads = ["n", "g", "q"].map(|key| written(&app, key, 0));
    assert_eq!(
        loads,
        [None, Some("90 kN/m".into()), Some("55 kN/m".into())]
    );
}

#[test]
fn a_typed_strength_puts_the_unit_aside_until_it_is_cleared() {
    let mut app = inner_wall();
    focus(&mut app, "f_k");
    press(&mut app, "9");
    assert!(!warnings(&app).contains(&"unused"));
    press(&mut app, "Enter");
    assert!(!warnings(&app).contains(&"unused") && written(&app, "unit_type", 0).is_none());
    press(&mut app, "Del");
    assert_eq!(written(&app, "unit_type", 0).as_deref(), Some("KS XL"));
    assert_eq!(app.live.outcome.verdict(), Verdict::Pass);
}

#[test]
fn enter_takes_a_suggestion_and_down_does_so_only_for_a_length() {
    let mut app = single();
    write(&mut app, "17,5");
    shows(&app, "Enter takes it as 17.5 cm");
    press(&mut app, "Enter");
    assert_eq!(written(&app, "thickness", 0).as_deref(), Some("175 mm"));
    let mut app = self::app(METHODS[0]);
    press(&mut app, "Tab Tab 2 5 0 0 0 0 Down");
    assert!(matches!(app.mode, Mode::Edit(_)) && !app.session.is_unsaved());
}

#[test]
fn typing_and_down_work_through_numbers_and_choices_alike() {
    let mut app = single();
    press(&mut app, "2 4 0 Down 2 , 5 Down i n n Down r o Down 4 Down");
    let values = ["role", "slab", "slab_span"].map(|key| written(&app, key, 0).unwrap());
    assert_eq!(values, ["inner", "roof", "4 m"]);
}

#[test]
fn messages_on_screen_use_the_words_of_the_form() {
    let mut app = single();
    app.voice.lang = Lang::De;
    for (key, said) in [
        ("materials.unit_type (Stein) fehlt.", "Stein fehlt."),
        (
            "wenn role = outer | cavity und f_k fehlt",
            "wenn Wandart = Außenwand | Tragschale und f_k fehlt",
        ),
        (
            "„slab_span“ ist nicht slab_span.",
            "„slab_span“ ist nicht Stützweite.",
        ),
        ("Prüfen. Mit --skip auslassen.", "Prüfen."),
    ] {
        assert_eq!(app.reworded(&key.into()).say(Lang::De), said);
    }
    assert!(
        !app.reworded(&"Mit ec6-shear.".into())
            .say(Lang::De)
            .contains("ec6")
    );
    focus(&mut app, "unit_type");
    press(&mut app, "Del");
    shows(&app, "Stein fehlt.");
    shows(&app, "Hinweise");
    press(&mut app, "Tab Tab");
    assert!(app.tab() == Tab::Results && !screen(&app).contains("unit_type"));
}

#[test]
fn the_next_position_keeps_the_tab_and_a_copy_keeps_its_name() {
    let mut app = single();
    press(&mut app, "F2 P F - E G Enter Ctrl+D");
    assert_eq!(app.position().id(), "PF-EG-2");
    press(&mut app, "Ctrl+D");
    assert_eq!(app.position().id(), "PF-EG-3");
    press(&mut app, ": b u i l d i n g Enter PgDn Enter [ Tab");
    let materials = app.tab();
    press(&mut app, "]");
    assert_ne!(app.tab(), materials);
    press(&mut app, "]");
    assert_eq!(app.tab(), materials);
}

#[test]
fn a_load_case_is_headed_as_one() {
    let mut app = single();
    focus(&mut app, "name");
    press(&mut app, "W Enter Ctrl+L Tab");
    let mut lines = app.derivation.lines.iter();
    assert!(lines.any(|line| line.text().starts_with("Lastfall W: ")));
}

/// A building whose walls are given by their centres.
fn walls() -> App {
    let mut app = of("building");
    app.session.edit_position(app.place, |position| {
        let mut groups = position.groups.iter_mut();
        let walls = groups.find(|group| group.key == "walls").unwrap();
        for (index, wall) in walls.rows.iter_mut().enumerate() {
            for key in ["x1", "y1", "x2", "y2"] {
                wall.set(key, "");
            }
            wall.set("x", "2.5 m");
            wall.set("y", &format!("{}.75 m", index + 3));
            wall.set("direction", "x");
            wall.set("length", "3.75 m");
        }
    });
    app.refresh();
    focus(&mut app, "walls.x");
    app
}

fn wall_count(app: &App) -> usize {
    app.position().group("walls").unwrap().rows.len()
}

#[test]
fn tab_enter_and_the_arrows_take_a_cell_and_move() {
    let mut app = walls();
    press(&mut app, "1 Tab 2 Tab Tab Enter");
    assert_eq!(column(&app), ("x", 1));
    press(&mut app, "3 Right 4 Down 5 Left");
    assert_eq!(column(&app), ("x", 2));
    let cells = [("x", 0), ("y", 0), ("x", 1), ("y", 1), ("y", 2)];
    let cells = cells.map(|(key, row)| written(&app, &format!("walls.{key}"), row).unwrap());
    assert_eq!(cells, ["1 m", "2 m", "3 m", "4 m", "5 m"]);
    press(&mut app, "Right Tab Shift+Tab");
    assert_eq!(column(&app).0, "y");
}

#[test]
fn an_edited_cell_leaves_its_row_in_view_and_the_name_never_scrolls_away() {
    let mut app = walls();
    press(&mut app, "Left Left N o r d Right Right 7");
    let letters: Vec<char> = screen(&app).chars().collect();
    let mut lines = letters.chunks(80).map(String::from_iter);
    assert!(lines.any(|line| line.contains(">Nord") && line.contains("3.75")));
    press(&mut app, "Esc");
    for _ in app.items() {
        press(&mut app, "Right");
        shows(&app, ">Nord");
    }
    let cell = column(&app);
    press(&mut app, "/");
    assert!(app.table().is_none() && column(&app) == cell);
    shows(&app, "‹Nord›");
    press(&mut app, "Esc");
    assert!(app.table().is_some() && column(&app) == cell);
}

#[test]
fn rows_are_filled_duplicated_and_deleted_together() {
    let mut app = walls();
    let (count, untouched) = (wall_count(&app), written(&app, "walls.x", 3));
    press(&mut app, "7 Up * Down Down Ctrl+Down");
    let filled = [1, 2, 3].map(|row| written(&app, "walls.x", row));
    assert_eq!(filled, [Some("7 m".into()), Some("7 m".into()), untouched]);
    press(&mut app, "* Up Ctrl+D");
    assert_eq!(wall_count(&app), count + 2);
    press(&mut app, "* Down Down Ctrl+X");
    assert_eq!(wall_count(&app), count - 1);
    press(&mut app, "Ctrl+U");
    assert_eq!(wall_count(&app), count + 2);
}

#[test]
fn copied_rows_paste_back_as_they_were() {
    let mut app = walls();
    let count = wall_count(&app);
    press(&mut app, "* Down");
    app.handle(Event::Key(Key::parse("Ctrl+C").unwrap()));
    let Some(Request::Copy(text)) = app.requests.pop() else {
        panic!("nothing was copied");
    };
    handle(&mut app, Event::Paste(text));
    assert_eq!(wall_count(&app), count + 2);
    let list = app.table().unwrap();
    for field in app.columns(list) {
        assert_eq!(app.value(field, 1), app.value(field, count + 1));
    }
}

#[test]
fn a_masonry_fills_three_cells_and_enter_goes_down_its_first_column() {
    let mut app = fresh("Enter");
    focus(&mut app, "unit_type");
    press(&mut app, "K S Space 1 2 PgDn Enter");
    let grade = ["unit_type", "strength_class", "mortar"].map(|key| written(&app, key, 0).unwrap());
    assert_eq!(grade, ["KS", "12", "NM IIa"]);
    assert_eq!(column(&app), ("unit_type", 1));
    press(&mut app, "x l 2 0 Tab");
    assert_eq!(column(&app), ("density_class", 1));
}

#[test]
fn a_load_that_ceases_to_apply_stays_as_an_open_proof() {
    let mut app = single();
    focus(&mut app, "n_min");
    press(&mut app, "9 0 Enter");
    focus(&mut app, "role");
    press(&mut app, "i n n Enter");
    assert!(written(&app, "n_min", 0).is_some());
    shows(&app, "open: unused load");
}

#[test]
fn a_verdict_that_borrows_from_samples_says_so() {
    let mut app = single();
    press(&mut app, "Ctrl+D Ctrl+A Tab Ctrl+A Tab Ctrl+A Esc");
    assert!(!screen(&app).contains("sample values"));
    focus(&mut app, "g");
    handle(&mut app, Event::Paste("=W1.g + 1 kN/m".to_owned()));
    press(&mut app, "Enter");
    shows(&app, "PASS · sample values");
    press(&mut app, "[ Ctrl+A Shift+Tab Ctrl+A Shift+Tab Ctrl+A ]");
    assert!(app.position().id() == "W2" && !screen(&app).contains("sample values"));
}
