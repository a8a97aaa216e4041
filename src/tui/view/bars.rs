//! The lines at the top and the bottom of the screen.

use ratatui::layout::Rect;

use super::painter::Painter;
use crate::calc::check::Verdict;
use crate::calc::field::Kind;
use crate::calc::text::{Text, phrase, text};
use crate::plot::line::{Line, Role, clip, wrap};
use crate::project::outcome::Outcome;
use crate::report::text::governing_words;
use crate::tui::command::Command;
use crate::tui::form::{Item, Tab};
use crate::tui::mode::{Mode, Purpose};
use crate::tui::shared::SharedItem;

pub fn title(painter: &mut Painter, area: Rect) {
    let (app, width) = (painter.app, usize::from(area.width));
    let outcome = &app.live.outcome;
    let verdict = match &app.mode {
        Mode::Edit(editor) if editor.refusal.is_some() => {
            Line::of(painter.say(text("NO RESULT ", "KEIN ERGEBNIS ")), Role::Dim)
        }
        _ if app.is_stale => Line::of(painter.say(text("calculating… ", "rechnet… ")), Role::Dim),
        _ => verdict(painter, outcome, width),
    };
    let verdict = others_broken(painter, width).then(verdict);
    let room = width.saturating_sub(verdict.width() + 1);
    let name = app
        .session
        .path
        .as_ref()
        .and_then(|path| path.file_name())
        .map(|name| painter.say(name.display().to_string()));
    let name = clip(
        &name.unwrap_or_else(|| painter.say(text("new", "neu"))),
        (room / 2).saturating_sub(4),
    ) + if app.session.is_unsaved() { "*" } else { "" };
    let id = clip(
        &painter.say(app.position().id()),
        (room / 2).saturating_sub(4),
    );
    let mut line = Line::of(format!(" {name}  "), Role::Plain)
        .and(app.voice.spell(format!("‹ {id} ›")), Role::Strong);
    let method = app
        .position()
        .method()
        .map(|method| format!("  {}", painter.say(method.title)))
        .unwrap_or_default();
    line = line
        .clone()
        .and(clip(&method, room.saturating_sub(line.width())), Role::Dim);
    if line.width() + 7 <= room {
        line = Line::of(" mauer ", Role::Accent).then(line);
    }
    painter.line(
        area,
        0,
        &line
            .padded(width.saturating_sub(verdict.width()))
            .then(verdict),
    );
}

/// Tells of the other positions that passed until an edit.
fn others_broken(painter: &Painter, width: usize) -> Line {
    let app = painter.app;
    let mut others = app.watch.broken().filter(|id| *id != app.position().id());
    let Some(first) = others.next() else {
        return Line::default();
    };
    let first = clip(&painter.say(first), width / 7);
    let words = match others.count() {
        0 => phrase!("! {} now fails", "! {} versagt nun", first),
        more => phrase!("! {} +{} now fail", "! {} +{} versagen nun", first, more),
    };
    Line::of(painter.say(words) + "  ", Role::Fail)
}

/// The verdict, what is open, and what governs as far as there is room.
fn verdict(painter: &Painter, outcome: &Outcome, width: usize) -> Line {
    let mut line = Line::of(
        painter.say(outcome.verdict().label()) + " ",
        outcome.verdict().into(),
    );
    let mut room = width / 3;
    if let Some(open) = outcome.sheet.open_words() {
        let open = clip(&painter.say(phrase!("· {}", "· {}", open)), width * 3 / 8);
        room = room
            .saturating_sub(open.chars().count())
            .max("η 0.00".chars().count() + 1);
        line = line.and(open + " ", Role::Warning);
    }
    for words in &outcome.sheet.qualifiers {
        let is_about_samples = *words == crate::project::samples::QUALIFIER.into();
        let words = painter.say(phrase!("· {} ", "· {} ", words.clone()));
        room = room
            .saturating_sub(words.chars().count())
            .max("η 0.00".chars().count() + 1);
        line = line.and(
            words,
            if is_about_samples {
                Role::Warning
            } else {
                Role::Plain
            },
        );
    }
    match governing_words(outcome, painter.app.voice) {
        Some(words) => line.and(format!(" {} ", clip(&words, room)), Role::Plain),
        None => line,
    }
}

pub fn tabs(painter: &mut Painter, area: Rect) {
    let (app, width) = (painter.app, usize::from(area.width));
    let tab = |(index, tab): (usize, Tab)| match index == app.place.tab {
        true => Line::of(format!("[{}]", painter.say(tab.title())), Role::Selected),
        false => Line::of(format!(" {} ", painter.say(tab.title())), Role::Plain),
    };
    let mut tabs: Vec<Line> = app.tabs().into_iter().enumerate().map(tab).collect();
    if tabs.iter().map(Line::width).sum::<usize>() > width {
        tabs.iter_mut()
            .filter(|tab| tab.text().starts_with(' '))
            .for_each(|tab| *tab = Line::of(tab.text().trim_end(), Role::Plain));
    }
    let mut up_to_active = app.place.tab + 1;
    while up_to_active > 1 && tabs[..up_to_active].iter().map(Line::width).sum::<usize>() > width {
        tabs.remove(0);
        up_to_active -= 1;
    }
    let status = painter.say(match (app.exports_running, app.is_studying) {
        (0, false) => Text::EMPTY,
        (0, true) => text("working… ", "rechnet… "),
        _ => text("writing PDF… ", "schreibt PDF… "),
    });
    painter.line(
        area,
        0,
        &tabs
            .into_iter()
            .fold(Line::default(), Line::then)
            .with_right(Line::of(status, Role::Accent), width),
    );
}

pub fn keys_or_notice(painter: &mut Painter, area: Rect) {
    let (app, width) = (painter.app, usize::from(area.width));
    if let Some((words, role)) = &app.notice {
        let lines = wrap(
            Line::of(" ", Role::Plain),
            &painter.say(words.clone()),
            *role,
            width,
        );
        let height = lines.len().min(4) as u16;
        let area = Rect {
            y: area.bottom() - height,
            height,
            ..area
        };
        painter.clear(area);
        return painter.lines(area, &lines);
    }
    let hint = |(commands, words): &(&[Command], Option<Text>)| {
        let keys: Vec<String> = commands
            .iter()
            .map(|&command| app.keymap.way_to(command))
            .collect();
        let words = words.unwrap_or(commands[0].entry().short);
        Line::of(format!(" {}", keys.join("/")), Role::Accent)
            .and(painter.say(phrase!(" {} ", " {} ", words)), Role::Plain)
    };
    let always: &[(&[Command], _)] = if matches!(app.mode, Mode::Browse) {
        &[(&[Command::Palette], None), (&[Command::Help], None)]
    } else {
        &[]
    };
    let end = always.iter().map(hint).fold(Line::default(), Line::then);
    let fitting = |line: Line, next: Line| {
        if line.width() + next.width() + end.width() <= width + 1 {
            line.then(next)
        } else {
            line
        }
    };
    let line = offered(painter)
        .iter()
        .map(hint)
        .fold(Line::default(), fitting);
    painter.line(area, 0, &line.then(end));
}

/// The commands worth showing now, most useful first, with words that replace their own.
fn offered(painter: &Painter) -> Vec<(&'static [Command], Option<Text>)> {
    use Command::*;
    let app = painter.app;
    let own = |commands: &[&'static [Command]]| {
        commands
            .iter()
            .map(|commands| (*commands, None))
            .collect::<Vec<_>>()
    };
    let named = |command: &'static [Command], en, de| (command, Some(text(en, de)));
    let cancel = named(&[Back], "cancel", "abbrechen");
    let scroll = named(&[Up, Down, PageUp, PageDown], "scroll", "blättern");
    let particular = match (&app.mode, app.item()) {
        (Mode::Edit(editor), _) if !editor.completion.offers.is_empty() => {
            return vec![
                named(&[NextTab], "complete", "ergänzen"),
                named(&[Up, Down], "select", "wählen"),
                cancel,
            ];
        }
        (Mode::Name(_), _) => return vec![named(&[Accept], "take", "übernehmen"), cancel],
        (Mode::Edit(_), _) if app.table().is_some() => {
            return vec![
                named(&[NextTab], "take, to the right", "übernehmen, nach rechts"),
                named(&[Accept], "take, down", "übernehmen, nach unten"),
                cancel,
            ];
        }
        (Mode::Pick(picker), _) if picker.purpose == Purpose::Start => {
            let choose = vec![named(&[Accept], "start", "beginnen")];
            return [choose, own(&[&[Open], &[Language], &[Quit], &[Help]])].concat();
        }
        (Mode::Pick(picker), _) if picker.purpose == Purpose::Typing => {
            return vec![
                named(&[Accept, Down], "take", "übernehmen"),
                named(&[PageUp, PageDown], "other match", "anderer Treffer"),
                cancel,
            ];
        }
        (Mode::Edit(_), _) => {
            return vec![
                named(&[Accept], "take", "übernehmen"),
                named(&[Up, Down], "take and move", "übernehmen und weiter"),
                cancel,
            ];
        }
        (Mode::Pick(_), _) => {
            return vec![
                named(&[Up, Down], "select", "wählen"),
                named(&[Accept], "take", "übernehmen"),
                cancel,
            ];
        }
        (Mode::AskPath(_), _) => {
            return vec![
                named(&[Accept], "take", "übernehmen"),
                named(&[NextTab], "complete", "ergänzen"),
                named(&[Up, Down], "select", "wählen"),
                cancel,
            ];
        }
        (Mode::Outset(_), _) => return super::plan::outset_hints(),
        (Mode::Ask(_), _) => return vec![cancel],
        (Mode::Help { .. }, _) => return vec![scroll, (&[Back], None)],
        (Mode::Messages { selected }, _) => {
            let messages = app.messages();
            let accept = match messages
                .get(*selected)
                .map(|listed| app.methods_named_in(&listed.message))
            {
                Some(methods) if !methods.is_empty() => {
                    named(&[Accept], "change the method", "Verfahren wechseln")
                }
                _ => named(&[Accept], "to its field", "zum Feld"),
            };
            return vec![
                named(&[Up, Down], "select", "wählen"),
                accept,
                (&[Back], None),
            ];
        }
        (Mode::Read(reading), _) => {
            let apply = (!reading.proposals.is_empty()).then(|| {
                named(
                    &[Accept],
                    "apply the first (or type its rank)",
                    "ersten übernehmen (oder Rang tippen)",
                )
            });
            let others = [
                (true, &[Back]),
                (reading.figure().is_some(), &[Pin]),
                (reading.article().is_some(), &[Export]),
            ];
            let change = reading
                .change
                .as_ref()
                .map(|_| named(&[Accept], "apply", "übernehmen"));
            return apply
                .or(change)
                .into_iter()
                .chain(
                    others
                        .into_iter()
                        .filter(|other| other.0)
                        .map(|other| (&other.1[..], None)),
                )
                .chain([scroll])
                .collect();
        }
        (Mode::Zoom, _) => {
            return own(&[
                &[NextFigure],
                &[PageDown],
                &[Increase, Decrease],
                &[Pin],
                &[Back],
            ]);
        }
        _ if app.grid.anchor.is_some() => {
            return [
                own(&[&[Delete], &[Duplicate], &[Copy], &[FillDown]]),
                vec![cancel],
            ]
            .concat();
        }
        _ if app.grid.run_start.is_some() => {
            return vec![
                named(&[NextTab], "next cell", "nächste Zelle"),
                named(&[Accept], "next row", "nächste Zeile"),
                named(&[Back], "done", "fertig"),
            ];
        }
        _ if app.grid.is_form => vec![
            named(&[Back], "table", "Tabelle"),
            named(&[PageDown], "next row", "nächste Zeile"),
        ],
        _ if app.tab() == Tab::Plan => return super::plan::hints(app),
        _ if app.tab() == Tab::Matrix => vec![
            named(&[Accept], "derivation", "Herleitung"),
            (&[Size], None),
        ],
        (_, Some(Item::Shared(SharedItem::NewValue | SharedItem::NewMasonry))) => {
            vec![named(&[Accept], "add", "anlegen")]
        }
        (_, Some(Item::Shared(_))) => own(&[&[Add], &[Rename], &[Delete], &[Size]]),
        (_, Some(Item::Field(_))) if app.has_references() => own(&[&[Follow], &[Accept]]),
        _ if app.table().is_some() => own(&[
            &[Add],
            &[RowForm],
            &[Select],
            &[Delete],
            &[Duplicate],
            &[FillDown],
        ]),
        _ if app.tab() == Tab::Tables => vec![
            named(&[Accept], "use", "übernehmen"),
            named(&[NextFigure], "other table", "andere Tabelle"),
            named(&[Zoom], "details", "Einzelheiten"),
        ],
        (_, Some(Item::Positions)) => own(&[
            &[Add],
            &[Duplicate],
            &[Rename],
            &[Delete],
            &[MoveUp, MoveDown],
            &[ChangeMethod],
        ]),
        (_, Some(Item::Row(_))) => own(&[&[Left, Right], &[Add], &[Duplicate], &[Delete]]),
        (_, Some(Item::Stray(_))) => own(&[&[Clear]]),
        (_, Some(Item::Field(_))) if app.list().is_some() => own(&[&[Add], &[PageDown]]),
        (_, Some(Item::Field(field)))
            if matches!(field.kind, Kind::Text | Kind::Choice { .. } | Kind::Flag) =>
        {
            own(&[&[Accept]])
        }
        (_, Some(Item::Field(_))) => own(&[&[Increase, Decrease]]),
        (_, None) => vec![scroll],
    };
    let if_failing = if app.live.outcome.verdict() == Verdict::Fail
        && ![Tab::Matrix, Tab::Shared].contains(&app.tab())
    {
        own(&[&[Size]])
    } else {
        Vec::new()
    };
    let rest = own(&[
        &[Save],
        &[Export],
        &[Quit],
        &[Undo],
        &[NameIt],
        &[Sweep],
        &[Pin],
        &[NextPosition],
        &[Language],
    ]);
    let is_on_sample = app
        .focused_field()
        .is_some_and(|field| app.position().is_sample(field, app.place.row));
    let if_sample = own(if is_on_sample {
        &[&[AcceptSamples]]
    } else {
        &[]
    });
    let plan = own(if app.board().is_some() {
        &[&[Plan]]
    } else {
        &[]
    });
    [
        own(&[&[NextTab]]),
        plan,
        if_failing,
        if_sample,
        particular,
        rest,
    ]
    .concat()
}
