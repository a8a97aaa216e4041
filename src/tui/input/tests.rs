//! Bytes and pauses go in, on a clock that the test moves.

use std::time::Duration;

use crossterm::event::{KeyCode, KeyEvent, KeyEventKind, KeyModifiers};

use super::*;
use crate::methods::METHODS;
use crate::project::draft::Project;
use crate::tui::command::Keymap;
use crate::tui::keys::Keyboard;
use crate::tui::mode::Mode;
use crate::tui::session::Place;
use crate::tui::tests::{app, press, screen};

/// Stands for the key Down, which types nothing.
const DOWN: char = '↓';
const TO_LOADS: &str = "Tab Tab";

struct Line {
    app: App,
    input: Input,
    keyboard: Keyboard,
    now: Instant,
}

/// All that keys and pastes change.
#[derive(Debug, PartialEq)]
struct State {
    screen: String,
    place: Place,
    project: Project,
}

fn event(letter: char) -> KeyEvent {
    match letter {
        '\t' => KeyCode::Tab.into(),
        '\r' => KeyCode::Enter.into(),
        '\n' => KeyEvent::new(KeyCode::Char('j'), KeyModifiers::CONTROL),
        '\x1b' => KeyCode::Esc.into(),
        DOWN => KeyCode::Down.into(),
        _ => KeyCode::Char(letter).into(),
    }
}

impl Line {
    /// Two positions, so that a stray bracket shows, and then these keys.
    fn after(keys: &str) -> Self {
        let mut app = app(METHODS[0]);
        press(&mut app, &format!("Ctrl+D Home {keys}"));
        Self {
            app,
            input: Input::default(),
            keyboard: Keyboard::default(),
            now: Instant::now(),
        }
    }

    fn report(&mut self, events: impl IntoIterator<Item = KeyEvent>) -> &mut Self {
        let strokes = events
            .into_iter()
            .filter_map(|event| self.keyboard.stroke(event));
        let batch = Batch {
            arrivals: strokes.map(Arrival::Stroke).collect(),
            began: self.now,
            ended: self.now,
        };
        self.input.receive(batch, &self.app);
        self.wait(0)
    }

    fn send(&mut self, text: &str) -> &mut Self {
        self.report(text.chars().map(event))
    }

    fn trickle(&mut self, text: &str, pause: u64) -> &mut Self {
        for letter in text.chars() {
            self.report([event(letter)]).wait(pause);
        }
        self
    }

    /// As the event loop does, it only wakes for a deadline.
    fn wait(&mut self, milliseconds: u64) -> &mut Self {
        self.now += Duration::from_millis(milliseconds);
        if self.input.deadline().is_some_and(|due| due <= self.now) {
            self.input.pass_time(self.now);
        }
        while self.input.deliver(&mut self.app) {}
        self
    }

    fn state(&self) -> State {
        State {
            screen: screen(&self.app),
            place: self.app.place,
            project: self.app.session.project.clone(),
        }
    }

    fn settled(&mut self) -> State {
        assert_eq!(self.wait(2000).input.deadline(), None);
        self.state()
    }
}

fn pasted(before: &str, text: &str) -> State {
    let mut line = Line::after(before);
    line.app.handle(Event::Paste(text.to_owned()));
    line.state()
}

fn typed(before: &str, text: &str) -> State {
    let mut line = Line::after(before);
    for key in text.chars().map(event).filter_map(Key::from_event) {
        line.app.handle(Event::Key(key));
    }
    line.state()
}

#[test]
fn cells_that_come_as_keys_do_what_a_marked_paste_does_however_they_are_cut() {
    let blocks = [
        "500\t50\r600\t60\r",
        "500\t50\n600\t60",
        "gust\t100\t450,5\r\ncalm\t900\t10\r\n",
        "500\t50",
        "500\t\t50\r",
        "-500\t50\r",
        "500\r600\r700\r",
        "500\t\r\t60\r",
        "500\t50\r600\r",
        "\tN\tV\rgust\t100\t45\r",
        "N\tV\r[kN]\t[kN]\r500\t50\r",
        "[1] gust\t100\t45\r",
        "450,5\r\n",
        "Wall [north] - 3",
    ];
    for before in [TO_LOADS, "Tab Tab Enter", "Tab Tab 7"] {
        // In the editor, a line of words is the same whether typed or pasted.
        for block in &blocks[..blocks.len() - usize::from(before != TO_LOADS)] {
            let wanted = pasted(before, block);
            assert_ne!(wanted, typed(before, block), "{block:?}");
            assert_eq!(Line::after(before).send(block).settled(), wanted);
            if before == TO_LOADS || !block.starts_with('\t') {
                let trickled = Line::after(before).trickle(block, 16).settled();
                assert_eq!(trickled, wanted, "{block:?} after {before}");
            }
        }
    }
}

#[test]
fn a_step_down_just_before_a_paste_stays() {
    let (before, block) = ("Tab Tab -", "500\t50\r");
    let found = Line::after(before).trickle(block, 1).settled();
    assert_eq!(found, pasted(before, block));
}

#[test]
fn a_paste_may_pause_between_its_packets() {
    let mut line = Line::after(TO_LOADS);
    line.send("500\t50\r60").wait(399).send("0\t60\r").wait(99);
    line.send("700\t70\r").wait(100);
    assert_eq!(
        line.state(),
        pasted(TO_LOADS, "500\t50\r600\t60\r700\t70\r")
    );
}

#[test]
fn the_keys_of_a_script_stay_keys() {
    let scripts = [
        "5\r",
        "5\t",
        "\t\t\t9\r",
        "5\r\t\t764,8\r",
        "5\r\t\t764,8\t4d12\r",
        "\t\t500\r\t4d12\r",
        "5\t\t764,8↓399\r",
        "5\r]6\r",
        "5\t\t500\r:zoom\r",
        ":pin\r4\r:zoom\r",
        "++-+",
        "\t\t-200\r",
        "\t\t↓↓↓↓↓earth\r",
    ];
    for script in scripts {
        let wanted = typed("Home", script);
        assert_eq!(
            Line::after("Home").send(script).settled(),
            wanted,
            "{script:?}"
        );
    }
    let answers = "pin\r4\r";
    assert_eq!(
        Line::after(":").send(answers).settled(),
        typed(":", answers)
    );
}

#[test]
fn a_script_may_go_to_the_list_and_paste_in_one_breath() {
    let block = "500\t50\r600\t60\r";
    let wanted = pasted(TO_LOADS, block);
    let script = format!("\t\t{block}");
    assert_eq!(Line::after("Home").send(&script).settled(), wanted);
    assert_eq!(Line::after("Home").trickle(&script, 1).settled(), wanted);
    let row = "500\t50\r";
    let found = Line::after("Home").send("\t\t").wait(1).send(row).settled();
    assert_eq!(found, pasted(TO_LOADS, row));
    let found = Line::after(TO_LOADS).send(&format!("↓{block}")).settled();
    assert_eq!(found, pasted("Tab Tab Down", block));
}

#[test]
fn typing_is_told_from_pasting_by_a_pause_of_20_ms() {
    let text = "500\t50\r";
    let after_pauses = |pause| Line::after(TO_LOADS).trickle(text, pause).settled();
    assert_eq!(after_pauses(19), pasted(TO_LOADS, text));
    assert_eq!(after_pauses(20), typed(TO_LOADS, text));
}

#[test]
fn typed_and_repeated_keys_act_at_once_and_leave_no_timer() {
    let cases = [
        ("2,5\r\t\t500\t\x1b", 30),
        ("++++--", 1),
        ("\t\t\t", 1),
        ("2222", 1),
    ];
    for (text, pause) in cases {
        let mut line = Line::after("Home");
        for (index, letter) in text.char_indices() {
            line.report([event(letter)]);
            assert_eq!(line.state(), typed("Home", &text[..=index]));
            assert_eq!(line.input.deadline(), None);
            line.wait(pause);
        }
    }
}

#[test]
fn a_paste_on_windows_keeps_its_line_ends_and_the_signs_that_the_keyboard_lacks() {
    let release = |code| KeyEvent::new_with_kind(code, KeyModifiers::NONE, KeyEventKind::Release);
    let block = "Böe\t−500\t50\n";
    let mut events = Vec::new();
    for letter in block.chars() {
        let pressed = match letter {
            '\n' => KeyEvent::new(KeyCode::Enter, KeyModifiers::CONTROL),
            _ => event(letter),
        };
        events.extend((letter != '−').then_some(pressed));
        events.push(release(pressed.code));
    }
    let found = Line::after(TO_LOADS).report(events).settled();
    assert_eq!(found, pasted(TO_LOADS, block));
}

#[test]
fn a_sequence_in_pieces_is_its_key_and_leaves_what_was_being_typed() {
    let keys = [
        ("[B", "Down"),
        ("OB", "Down"),
        ("[Z", "Shift+Tab"),
        ("[3~", "Del"),
        ("[6~", "PgDn"),
        ("[15~", "F5"),
        ("[[E", "F5"),
        ("OQ", "F2"),
        ("[1;5C", "Ctrl+Right"),
        // Neither of these has a command.
        ("[23;2~", "Shift+F11"),
        ("[99~", "Shift+F11"),
    ];
    for before in ["Home", "4 , 5", ": p d f"] {
        for (tail, key) in keys {
            let wanted = Line::after(&format!("{before} {key}")).state();
            let mut line = Line::after(before);
            line.send("\x1b").wait(999).send(tail);
            assert_eq!(line.state(), wanted, "{tail} after {before}");
            let mut line = Line::after(before);
            line.trickle(&format!("\x1b{tail}"), 499);
            assert_eq!(line.state(), wanted, "{tail} after {before}");
        }
    }
}

#[test]
fn a_marked_paste_whose_mark_is_split_is_a_paste() {
    for text in ["500\t50\r", "\t50", "500\r"] {
        let mut line = Line::after(TO_LOADS);
        line.send("\x1b").wait(200).send(&format!("[200~{text}"));
        assert_eq!(line.settled(), pasted(TO_LOADS, text));
    }
}

#[test]
fn keys_after_a_real_escape_are_keys() {
    for before in [
        "4",
        ": p d f",
        "F1",
        "F4",
        "F5",
        "F2",
        "Shift+Tab Shift+Tab F5 : x",
    ] {
        for text in [
            "\x1b", "\x1b\x1b", "\x1b[", "\x1b[[[", "\x1b[4\r", "\x1bOG", "\x1b4\r",
        ] {
            let found = Line::after(before).trickle(text, 100).settled();
            assert_eq!(found, typed(before, text), "{text:?} after {before}");
        }
    }
    let found = Line::after("4").send("\x1b").wait(1000).send("[").state();
    assert_eq!(found, typed("4", "\x1b["));
}

#[test]
fn an_escape_that_is_bound_to_another_command_waits_for_the_rest() {
    let rebound = || {
        let mut line = Line::after("Home");
        let file = crate::project::config::SettingsFile::parse("help = \"Esc\"", &["help"]);
        line.app.config.keys = file.top.entries;
        line.app.keymap = Keymap::new(&mut line.app.config);
        line
    };
    let mut line = rebound();
    line.send("\x1b").wait(200).send("[B");
    assert!(matches!(line.app.mode, Mode::Browse) && line.app.place.cursor == 1);
    assert!(matches!(
        rebound().send("\x1b").wait(500).app.mode,
        Mode::Help { .. }
    ));
}
