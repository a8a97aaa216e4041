//! Shared values on screen: no result is stale, and names follow through.

use proptest::prelude::RngExt;
use proptest::test_runner::{RngAlgorithm, TestRng};

use crate::calc::check::Verdict;
use crate::project::config::Folders;
use crate::project::outcome::Outcome;
use crate::project::read::Document;
use crate::project::starter;
use crate::tui::app::{App, Request, Start};
use crate::tui::form::Tab;
use crate::tui::job::Job;
use crate::tui::keys::Key;
use crate::tui::mode::Mode;
use crate::tui::survey::Standing;
use crate::tui::tests::{handle, press, screen};
use crate::tui::theme::Colours;
use crate::tui::update::Event;

const PROJECT: &str = include_str!("../../../tests/data/shared-values.toml");

fn start(text: &str, folders: Folders) -> App {
    let start = Start {
        document: Some(Document::from_bytes(text.as_bytes()).unwrap()),
        folders,
        ..Start::default()
    };
    let mut app = App::new(start, Colours::detect(|_| None), [80, 24]);
    handle(&mut app, Event::Resize([80, 24]));
    app
}

fn open(text: &str) -> App {
    start(text, Folders::default())
}

/// Words in quotes are typed letter by letter, and the rest are keys.
fn keys_of(script: &str) -> Vec<Key> {
    let mut keys = Vec::new();
    for (index, part) in script.split('"').enumerate() {
        match index % 2 {
            0 => keys.extend(part.split_whitespace().map(|key| Key::parse(key).unwrap())),
            _ => keys.extend(
                part.chars()
                    .map(|letter| Key::plain(crossterm::event::KeyCode::Char(letter))),
            ),
        }
    }
    keys
}

fn run(app: &mut App, script: &str) {
    for key in keys_of(script) {
        handle(app, Event::Key(key));
    }
}

const TO_VALUES: &str = "\":values\" Enter";

fn saved(app: &App) -> String {
    app.session.document.text_with(&app.session.project)
}

/// As `check` finds them in the saved file.
fn fresh(app: &App) -> Vec<Outcome> {
    let document = Document::from_bytes(saved(app).as_bytes()).unwrap();
    document.project.outcomes(false, |_, _| true).collect()
}

fn demands(app: &App) -> Vec<Option<f64>> {
    let demand = |outcome: &Outcome| outcome.governing().map(|check| check.demand.value);
    fresh(app).iter().map(demand).collect()
}

#[track_caller]
fn assert_shows(app: &App, words: &str) {
    let screen = screen(app);
    assert!(screen.contains(words), "{words}\n{screen}");
}

#[track_caller]
fn assert_nothing_is_stale(app: &App, history: &[&str]) {
    let fresh = fresh(app);
    if !app.is_stale {
        let (shown, checked) = (&app.live.outcome, &fresh[app.place.position]);
        assert_eq!(shown.verdict(), checked.verdict(), "{history:?}");
        assert!(
            shown.sheet.checks().eq(checked.sheet.checks()),
            "{history:?}"
        );
    }
    for (index, outcome) in fresh.iter().enumerate() {
        if let Some(shown) = app.watch.standing(index) {
            let checked = Standing::of(outcome, false);
            assert_eq!(
                (shown.verdict, &shown.utilisation, shown.has_open_proofs),
                (
                    checked.verdict,
                    &checked.utilisation,
                    checked.has_open_proofs
                ),
                "{history:?}"
            );
        }
    }
}

#[test]
fn after_any_edits_and_undos_the_screen_equals_a_fresh_check() {
    const SCRIPTS: &[&str] = &[
        TO_VALUES,
        TO_VALUES,
        "\":values\" Enter End Up Up Up Up Up Up Up Up Up Up Up Up Up",
        "Tab",
        "Shift+Tab",
        "]",
        "[",
        "Down",
        "Down",
        "Down Down",
        "Up",
        "Home",
        "+",
        "+",
        "-",
        "Right",
        "Del",
        "Del d",
        "Ctrl+X d",
        "Ctrl+D",
        "<",
        "Ctrl+U",
        "Ctrl+U",
        "Ctrl+U Ctrl+U Ctrl+U",
        "Ctrl+R",
        "Ctrl+T Enter",
        "\"3\" Enter",
        "\"0.24\" Enter",
        "\"=h\" Enter",
        "\"=span / 2\" Enter",
        "\"=outer.height\" Enter",
        "\"=below.n / 2\" Enter",
        "\"='W1.1-OG'.n_Ed\" Enter",
        "F2 \"x\" Enter",
        "F2 \"outer\" Enter",
        "Ctrl+B Enter",
        "Ctrl+B \"y\" Enter",
        "Ctrl+E \"ec6-vertical\" Enter",
    ];
    // So many load cases that the other thread has to calculate the position that feeds the others.
    let load = "{ g = \"=g_slab * span + 9.3 kN/m\", q = \"=2.7 kN/m² * span\" }";
    let heavy = PROJECT.replace(load, &[load; 61].join(", "));
    let mut random = TestRng::from_seed(RngAlgorithm::ChaCha, &[16; 32]);
    let (mut edits, mut waits) = (0, 0);
    for round in 0..24 {
        let mut app = open(if round % 6 == 0 { &heavy } else { PROJECT });
        let (mut history, mut under_way) = (Vec::new(), Vec::<Box<Job>>::new());
        for _ in 0..40 {
            let version = app.session.version;
            let script = SCRIPTS[random.random_range(0..SCRIPTS.len())];
            history.push(script);
            for key in keys_of(script).into_iter().chain([Key::ESCAPE]) {
                app.handle(Event::Key(key));
                for request in app.requests.drain(..) {
                    if let Request::Start(job) = request {
                        under_way.push(job);
                    }
                }
                // Work comes back late, and in any order.
                if !under_way.is_empty() && random.random_range(0..4) == 0 {
                    let job = under_way.remove(random.random_range(0..under_way.len()));
                    app.handle(Event::Finished(job.run().into()));
                }
            }
            edits += usize::from(app.session.version != version);
            waits += usize::from(app.is_stale);
            assert_nothing_is_stale(&app, &history);
            screen(&app);
        }
        for job in under_way {
            handle(&mut app, Event::Finished(job.run().into()));
        }
        press(&mut app, "Esc");
        assert!(!app.is_stale, "{history:?}");
        assert_nothing_is_stale(&app, &history);
        while app.session.travel(true).is_some() {}
        assert_eq!(app.session.project, app.session.document.project);
    }
    assert!(edits > 200 && waits > 0, "{edits} {waits}");
}

#[test]
fn a_value_lists_its_users_and_the_title_tells_when_one_fails() {
    let mut app = open(PROJECT);
    assert!(app.notice.is_none());
    run(&mut app, &format!("{TO_VALUES} Down Down Down"));
    assert_eq!(app.users.len(), 2);
    run(&mut app, "Up Up \"4\" Enter");
    assert!(saved(&app).contains("h_storey = \"4 m\""));
    assert_shows(&app, "! below now fails");
    press(&mut app, "Ctrl+U");
    assert!(!screen(&app).contains("now fail"));
}

#[test]
fn a_formula_is_completed_judged_shown_and_followed() {
    let mut app = open(PROJECT);
    run(&mut app, "Down \"=h_\"");
    assert_shows(&app, "h_storey");
    run(&mut app, "Tab \" - 1 kN\" Enter");
    assert_shows(&app, "dimensions differ");
    run(&mut app, "Backspace Backspace \"cm\" Enter");
    assert_shows(&app, "2.84 m");
    assert_shows(&app, "=h_storey - 1 cm");
    let version = app.session.version;
    press(&mut app, "+");
    assert_eq!(app.session.version, version);

    run(&mut app, "\"=bel\" Tab \"hei\" Tab Enter");
    assert_shows(&app, "circle");
    press(&mut app, "Esc Ctrl+T");
    assert_eq!((app.tab(), app.place.cursor), (Tab::Shared, 1));
}

#[test]
fn renaming_follows_through_every_use_and_keeps_the_comments() {
    let mut app = open(PROJECT);
    let before = demands(&app);
    run(
        &mut app,
        &format!("F2 \"it's 1\" Enter {TO_VALUES} F2 \"clear\" Enter"),
    );
    run(&mut app, "Down Down Down Down Down Down F2 \"KS\" Enter");
    let wanted = PROJECT
        .replace("\"W1.1-OG\"", "\"it's 1\"")
        .replace("'W1.1-OG'", "'it''s 1'")
        .replace("\nh = ", "\nclear = ")
        .replace("\"=h\"", "\"=clear\"")
        .replace("=h + ", "=clear + ")
        .replace("KS 20", "KS");
    assert_eq!(saved(&app), wanted);
    assert_eq!(demands(&app), before);
}

#[test]
fn deleting_something_in_use_asks() {
    for way in [
        TO_VALUES,
        "\":values\" Enter Down Down Down Down Down Down",
        "Shift+Tab",
    ] {
        let mut app = open(PROJECT);
        run(&mut app, &format!("{way} Ctrl+X"));
        assert_shows(&app, "is used by");
        press(&mut app, "k");
        assert!(!app.session.is_unsaved());
        press(&mut app, "Ctrl+X d");
        assert!(demands(&app).contains(&None), "{way}");
    }
}

#[test]
fn a_wall_type_is_renamed_in_its_walls_and_not_deleted_unasked() {
    let building = crate::methods::find("building").unwrap();
    let mut app = open(&starter::file(building, Default::default()));
    while app.list().is_none_or(|list| list.key != "types") {
        press(&mut app, "Tab");
    }
    run(&mut app, "\"Outer\" Enter");
    assert!(saved(&app).contains("type = \"Outer\""));
    assert_ne!(fresh(&app)[0].verdict(), Verdict::Invalid);
    press(&mut app, "Ctrl+X");
    assert!(matches!(app.mode, Mode::Ask(_)));
}

fn starter(method: &str) -> String {
    starter::file(crate::methods::find(method).unwrap(), Default::default())
}

#[test]
fn naming_a_value_or_the_materials_changes_no_result() {
    for method in crate::methods::METHODS
        .iter()
        .filter(|method| !method.has_parts())
    {
        let mut app = open(&starter(method.id));
        let before = fresh(&app).remove(0);
        for name in 'a'..='d' {
            run(&mut app, &format!("Ctrl+B \"x{name}\" Enter Esc Down"));
        }
        run(&mut app, "Shift+Tab Ctrl+B \"Ours\" Enter");
        assert!(saved(&app).contains("[values]"), "{}", method.id);
        assert!(
            fresh(&app)[0].sheet.checks().eq(before.sheet.checks()),
            "{}",
            method.id
        );
    }
}

#[test]
fn the_masonry_of_the_office_is_copied_into_the_project() {
    let folder = tempfile::tempdir().unwrap();
    let usual =
        "[[masonry]]\nname = 'Usual'\nf_k = '7 N/mm²'\nfamily = 'clay'\ndensity_class = 1.2\n";
    std::fs::write(folder.path().join("masonry.toml"), usual).unwrap();
    let folders = Folders {
        config: Some(folder.path().to_owned()),
        state: None,
    };
    let mut app = start(&starter("ec6-simplified"), folders);
    run(&mut app, "Tab \"Usual\" Enter");
    let (text, outcome) = (saved(&app), fresh(&app).remove(0));
    assert!(
        text.contains("[[masonry]]\nname = \"Usual\"\nf_k = \"7 N/mm²\""),
        "{text}"
    );
    assert_eq!(outcome.value_named("f_k").unwrap().amount.value, 7.0);
    assert!(
        outcome
            .sheet
            .messages
            .iter()
            .all(|message| message.id != "unused")
    );
}

#[test]
fn a_hint_offers_its_method_and_the_position_keeps_its_inputs() {
    let mut app = open(PROJECT);
    run(&mut app, "] ] Down \"6\" Enter F4");
    assert_shows(&app, "change the method");
    press(&mut app, "Enter c");
    let position = app.position();
    let method = position.method().unwrap();
    let written = |key| position.get(method.field(key).unwrap(), 0);
    assert_eq!(method.id, "ec6-vertical");
    assert_eq!(
        (written("thickness"), written("height")),
        (Some("365 mm"), Some("6 m"))
    );
    assert!(saved(&app).contains("masonry = \"Insulating clay\""));
    assert!(
        fresh(&app)[2]
            .sheet
            .messages
            .iter()
            .all(|message| message.id != "unknown-key")
    );
    press(&mut app, "Ctrl+U Ctrl+U");
    assert_eq!(saved(&app), PROJECT);
}

#[test]
fn no_change_of_method_leaves_a_key_that_the_new_one_lacks() {
    use crate::methods::METHODS;
    for (from, to) in METHODS
        .iter()
        .flat_map(|from| METHODS.iter().map(move |to| (from, to)))
    {
        let old = starter::position(from, "W");
        let converted = crate::project::convert::to_method(&old, to);
        let messages = crate::project::bind::bind(&converted.position).messages;
        assert!(
            messages.iter().all(|message| message.id != "unknown-key"),
            "{} {}",
            from.id,
            to.id
        );
        for field in from
            .fields()
            .filter(|field| !converted.dropped.contains(field))
        {
            let mut kept = to.fields().filter(|new| new.key() == field.key());
            let written = old.get(field, 0);
            assert!(written.is_none() || kept.any(|new| converted.position.get(new, 0) == written));
        }
    }
}

#[test]
fn a_masonry_is_sized_over_its_users_and_the_result_applied() {
    let mut app = open(PROJECT);
    run(
        &mut app,
        &format!("{TO_VALUES} Down Down Down Down Down Down F6 Enter"),
    );
    assert!(!saved(&app).contains("strength_class = 20"));
    assert!(
        fresh(&app)
            .iter()
            .all(|outcome| outcome.verdict() == Verdict::Pass)
    );
}
