//! The state and the views, without a terminal.

use std::sync::Arc;

use crossterm::event::KeyCode;
use proptest::prelude::RngExt;
use proptest::test_runner::{RngAlgorithm, TestRng};
use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::app::{App, Request, Start};
use super::command::{COMMANDS, Command};
use super::job::Job;
use super::keys::Key;
use super::mode::Mode;
use super::reading::Study;
use super::theme::Colours;
use super::update::Event;
use super::view;
use crate::methods::{METHODS, Method};
use crate::project::read::Document;
use crate::project::starter;

pub(super) fn app(method: &'static Method) -> App {
    let mut document = Document::default();
    document
        .project
        .positions
        .push(Arc::new(starter::position(method, "W1")));
    App::new(
        Start {
            document: Some(document),
            ..Start::default()
        },
        Colours::detect(|_| None),
        [80, 24],
    )
}

/// Does the background work at once, but for what writes files or takes seconds.
pub(super) fn handle(app: &mut App, event: Event) {
    app.handle(event);
    while let Some(request) = app.requests.pop() {
        match request {
            Request::Start(job)
                if !matches!(
                    *job,
                    Job::Export(_) | Job::Study(Study::Verify | Study::Sweep(_, Some(_)), ..)
                ) =>
            {
                app.handle(Event::Finished(job.run().into()))
            }
            _ => (app.is_studying, app.exports_running) = (false, 0),
        }
    }
}

pub(super) fn screen(app: &App) -> String {
    let mut frame = Buffer::empty(Rect::new(0, 0, app.size[0] as u16, app.size[1] as u16));
    view::draw(app, &mut frame);
    frame.content.iter().map(|cell| cell.symbol()).collect()
}

pub(super) fn press(app: &mut App, keys: &str) {
    keys.split(' ')
        .for_each(|key| handle(app, Event::Key(Key::parse(key).unwrap())));
}

#[test]
fn random_keys_and_sizes_never_panic_and_undo_leads_back() {
    let mut random = TestRng::from_seed(RngAlgorithm::ChaCha, &[7; 32]);
    let commands = COMMANDS.iter().filter(|entry| {
        ![Command::Save, Command::SaveAs, Command::Open, Command::Quit].contains(&entry.command)
    });
    let keys: Vec<Key> = commands
        .flat_map(|entry| entry.keys.split_whitespace())
        .chain(["Enter", "Tab", "Down", "Esc"].repeat(5))
        .filter_map(Key::parse)
        .collect();
    let letters: Vec<char> = "0123456789012345,.-*/(= dmkNØä漢".chars().collect();
    for method in METHODS {
        let mut app = app(method);
        for _ in 0..500 {
            let event = match random.random_range(0..100) {
                0..3 => Event::Resize([random.random_range(0..60), random.random_range(0..16)]),
                3..8 => Event::Resize([random.random_range(40..160), random.random_range(10..50)]),
                8 => Event::Paste(
                    ["1\t2\n3\t4", "\u{1b}[2J", "1e400", "N\tV\n1\t2"][random.random_range(0..4)]
                        .to_owned(),
                ),
                9 => {
                    app.voice.ascii = !app.voice.ascii;
                    Event::Resize(app.size)
                }
                10..35 => Event::Key(Key::plain(KeyCode::Char(
                    letters[random.random_range(0..letters.len())],
                ))),
                _ => Event::Key(keys[random.random_range(0..keys.len())]),
            };
            handle(&mut app, event);
            // These would touch the files of whoever runs the test, or start another history.
            if matches!(app.mode, Mode::AskPath(_) | Mode::Ask(_)) {
                app.mode = Mode::Browse;
            }
            let screen = screen(&app);
            assert!(
                !screen.contains(char::is_control) && (screen.is_ascii() || !app.voice.ascii),
                "{}: {screen}",
                method.id
            );
        }
        while app.session.travel(true).is_some() {}
        assert!(
            app.session.document.project.positions.is_empty()
                || app.session.project == app.session.document.project,
            "{}",
            method.id
        );
    }
}

#[test]
fn every_tab_of_every_method_shows_the_verdict_at_80_by_24() {
    for method in METHODS {
        let mut app = app(method);
        for _ in app.tabs() {
            assert!(screen(&app).contains("PASS"), "{}", method.id);
            press(&mut app, "Tab");
        }
    }
}

#[test]
fn a_refused_value_says_why_and_escape_brings_the_old_one_back() {
    let mut app = app(METHODS[0]);
    press(&mut app, "9 9 Space m Enter");
    assert!(screen(&app).contains("NO RESULT") && screen(&app).contains("out of range"));
    press(&mut app, "Esc");
    assert!(screen(&app).contains("3.00 m") && !app.session.is_unsaved());
    press(&mut app, "2 * 2 Enter +");
    assert!(screen(&app).contains("4.25 m"));
    press(&mut app, "Ctrl+U Ctrl+U Ctrl+R");
    assert!(screen(&app).contains("4.00 m"));
}

#[test]
fn enter_on_a_warning_goes_to_its_field() {
    let mut app = app(METHODS[0]);
    press(&mut app, "5 Enter F4 Enter");
    assert_eq!(
        app.focused_field().map(|field| field.key()),
        Some("vertical")
    );
}

#[test]
fn enter_in_a_table_takes_the_cell_into_the_position() {
    let mut app = app(crate::methods::find("ec6-simplified").unwrap());
    press(&mut app, "Shift+Tab Shift+Tab Down Enter");
    assert_eq!(
        app.position()
            .get(&crate::methods::fields::wall::THICKNESS, 0),
        Some("30.0 cm")
    );
}

#[test]
fn a_minus_before_digits_is_a_sign_and_alone_a_step() {
    let mut app = app(METHODS[0]);
    press(&mut app, "Tab Tab - Down");
    assert!(screen(&app).contains("390.0 kN") && screen(&app).contains("for all load cases"));
    press(&mut app, "Up - 2 0 0 Enter");
    assert!(screen(&app).contains("-200.0 kN") && screen(&app).contains("NOT APPLICABLE"));
    press(&mut app, "Ctrl+U");
    assert!(screen(&app).contains("390.0 kN"));
}

#[test]
fn a_digit_after_a_minus_and_a_paste_keeps_the_pasted_rows() {
    let mut app = app(METHODS[0]);
    press(&mut app, "Tab Tab -");
    handle(&mut app, Event::Paste("500\t50\n600\t60".to_owned()));
    let rows = |app: &App| app.position().group("loads").unwrap().rows.len();
    assert_eq!(rows(&app), 3);
    press(&mut app, "7 0 0 Enter");
    assert_eq!(rows(&app), 3);
    assert!(screen(&app).contains(" 700.0 kN"));
}

#[test]
fn cells_pasted_into_an_open_editor_are_never_joined_into_one_number() {
    let rows = |app: &App| app.position().group("loads").unwrap().rows.len();
    let mut app = app(METHODS[0]);
    press(&mut app, "Tab Tab 7");
    handle(&mut app, Event::Paste("1\t250".to_owned()));
    assert!(matches!(&app.mode, Mode::Edit(editor) if editor.typing.text() == "7"));
    assert!(screen(&app).contains("Several cells") && rows(&app) == 1);
    press(&mut app, "Enter Enter");
    handle(&mut app, Event::Paste("1\t250".to_owned()));
    assert!(matches!(app.mode, Mode::Browse) && rows(&app) == 2);
}

#[test]
fn a_pasted_cell_that_only_looks_like_arithmetic_is_refused() {
    let after = |keys: &str, text: &str| {
        let mut app = app(METHODS[0]);
        press(&mut app, keys);
        handle(&mut app, Event::Paste(text.to_owned()));
        let told = screen(&app);
        press(&mut app, "Down");
        (told.contains("could mean"), app.session.is_unsaved())
    };
    for keys in ["Tab Tab", "Tab Tab Enter"] {
        for text in ["600/900\r\n", "850-900", "(400)"] {
            assert_eq!(after(keys, text), (true, false), "{text}");
        }
        assert_eq!(after(keys, "1,35*400 + 1,5*90"), (false, true));
    }
    assert_eq!(after("Tab Tab 2 *", "(400)"), (false, true));
}

#[test]
fn a_new_wall_type_gets_the_columns_of_its_method() {
    let mut app = app(crate::methods::find("building").unwrap());
    press(&mut app, "Tab Tab Ctrl+N +");
    let row = &app.position().group("types").unwrap().rows[1];
    assert_eq!(row.get("thickness"), None);
    press(&mut app, "+");
    let row = &app.position().group("types").unwrap().rows[1];
    assert_eq!(
        ["name", "method", "unit", "thickness"].map(|key| row.get(key)),
        [Some("T2"), Some("ec6-shear"), None, Some("240 mm")]
    );
    assert!(screen(&app).contains("PASS"));
}
