//! The plan, the walls and proofs beside it, and the questions from which it starts.

use ratatui::layout::{Constraint, Layout, Margin, Rect};
use unicode_width::UnicodeWidthStr;

use super::painter::{Painter, cell_at};
use super::window;
use crate::calc::check::Verdict;
use crate::calc::choice::Choices;
use crate::calc::field::{Field, Kind};
use crate::calc::number::shortest;
use crate::calc::text::{Arg, Phrase, Text, phrase, text};
use crate::calc::unit::M;
use crate::calc::value::Refusal;
use crate::codes::bracing::Direction;
use crate::methods::board::{Floor, FootLoad, Member, Pier, Proof, View};
use crate::plot::line::{Line, Role, clip, columns, left, right, wrap};
use crate::tui::app::App;
use crate::tui::command::Command;
use crate::tui::form::Tab;
use crate::tui::mode::{Editor, Mode};
use crate::tui::plan::drawing::{FAILING, FAULTY, Scene, figure_of};
use crate::tui::plan::outset::Dialogue;
use crate::tui::plan::{Trouble, fails};

/// For the key bar: commands, and the words that replace their own.
type Hint = (&'static [Command], Option<Text>);

pub fn tab(painter: &mut Painter, area: Rect) {
    let app = painter.app;
    let side = match app.plan.proof {
        Some(_) => (area.width / 5 * 3).min(72),
        None => (area.width / 3).clamp(27, 44),
    };
    let [main, side] =
        Layout::horizontal([Constraint::Fill(1), Constraint::Length(side)]).areas(area);
    plan(painter, main);
    match app.plan.proof {
        Some(at) => proofs(painter, side, at),
        None => walls(painter, side),
    }
}

fn caption(view: View) -> Text {
    match view {
        View::Utilisation => text("utilisation", "Ausnutzung"),
        View::Areas => text("areas in m²", "Flächen in m²"),
        View::Loads => text("G/Q at the foot in kN", "G/Q am Fuß in kN"),
    }
}

pub fn plan(painter: &mut Painter, area: Rect) {
    let app = painter.app;
    let view = app.plan_view().unwrap_or(View::Utilisation);
    let (Some(floor), Some(extent)) = (app.floor(), app.plan_extent()) else {
        let inner = painter.panel(area, "", "", false);
        let words = painter.say(phrase!(
            "No storeys or no walls yet. {} adds them.",
            "Noch keine Geschosse oder keine Wände. {} legt sie an.",
            app.keymap.way_to(Command::Add)
        ));
        return painter.lines(inner, &paragraph(&words, Role::Dim, inner));
    };
    let title = painter.say(phrase!(
        "{} · {}",
        "{} · {}",
        floor.name.as_str(),
        caption(view)
    ));
    let mut remark = format!("{}/{}", app.plan.storey + 1, app.floors().len());
    let [up, down] = [Command::PageUp, Command::PageDown].map(|it| app.keymap.way_to(it));
    let with_keys = format!("{up}/{down} {remark}");
    if app.tab() == Tab::Plan && title.width() + with_keys.width() + 7 <= area.width.into() {
        remark = with_keys;
    }
    let inner = painter.panel(area, &title, &remark, false);
    let members = floor.members.iter();
    let scene = Scene {
        floor,
        extent,
        view,
        selected: members.filter(|member| app.is_selected(member)).collect(),
        voice: app.voice,
    };
    painter.lines(inner, &scene.draw(inner.width.into(), inner.height.into()));
    let foot = cell_at(
        area.inner(Margin::new(1, 0)),
        usize::from(area.height.saturating_sub(1)),
        1,
    );
    painter.line(foot, 0, &legend(app, floor, foot.width.into()));
    if app.is_stale {
        painter.grey_out(inner);
    }
}

/// Of the marks that this storey has, and how many failures the others have.
fn legend(app: &App, floor: &Floor, width: usize) -> Line {
    let count = |floor: &Floor| floor.piers.iter().filter(|pier| fails(pier)).count();
    let (here, all) = (count(floor), app.floors().iter().map(count).sum::<usize>());
    let mut parts = Vec::new();
    if !floor.faults.is_empty() {
        parts.push(phrase!("{} fault", "{} Fehler", FAULTY.to_string()));
    }
    if all > 0 && width < 45 {
        parts.push(phrase!("{} fails", "{} versagt", FAILING.to_string()));
    } else if all > 0 {
        parts.push(phrase!(
            "{} fails: {} here, {} in all",
            "{} versagt: {} hier, {} insgesamt",
            FAILING.to_string(),
            here,
            all
        ));
    }
    let part = |part: Phrase| format!(" {} ", app.voice.say(part));
    Line::of(parts.into_iter().map(part).collect::<String>(), Role::Fail)
}

fn paragraph(words: &str, role: Role, area: Rect) -> Vec<Line> {
    wrap(Line::of(" ", Role::Plain), words, role, area.width.into())
}

fn refused(painter: &Painter, refusal: &Refusal, area: Rect) -> Vec<Line> {
    let words = phrase!(
        "{} {}",
        "{} {}",
        refusal.cause.clone(),
        refusal.remedy.clone()
    );
    paragraph(&painter.say(words), Role::Fail, area)
}

fn pointed(line: Line, is_selected: bool, area: Rect) -> Line {
    let line = Line::of(if is_selected { ">" } else { " " }, Role::Accent).then(line);
    match is_selected {
        true => line.padded(area.width.into()).in_role(Role::Selected),
        false => line,
    }
}

fn walls(painter: &mut Painter, area: Rect) {
    let app = painter.app;
    let Some((floor, board)) = app.floor().zip(app.board()) else {
        return;
    };
    let all: Vec<&Member> = floor.walls().collect();
    let at = all.iter().position(|wall| wall.row == app.plan.wall);
    let remark = at.map_or(String::new(), |at| format!("{}/{}", at + 1, all.len()));
    let inner = painter.panel(area, &painter.say(board.walls.tab), &remark, false);
    let details = details(painter, floor, inner);
    let height = (details.len() as u16 + 1)
        .max(5)
        .min(inner.height.saturating_sub(2));
    let [above, below] =
        Layout::vertical([Constraint::Fill(1), Constraint::Length(height)]).areas(inner);
    let rows: Vec<_> = all.iter().map(|wall| wall_row(app, floor, wall)).collect();
    let mut lines = Vec::new();
    for (index, line) in columns(&rows, |column| column == 2).into_iter().enumerate() {
        lines.push(pointed(line, at == Some(index), inner));
    }
    let first = window(at.unwrap_or(0), lines.len(), above.height.into());
    painter.lines(above, &lines[first..]);
    let rule = Line::of("─".repeat(inner.width.into()), Role::Dim);
    painter.lines(below, &[vec![rule], details].concat());
    if app.is_stale {
        painter.grey_out(above);
    }
    if let Mode::Edit(editor) = &app.mode {
        let lead = prompt(painter, editor).width();
        painter.typing(cell_at(below, 2, lead), &editor.typing);
    }
}

/// Name, build and what the view says of the wall as a whole.
fn wall_row(app: &App, floor: &Floor, wall: &Member) -> Vec<(String, Role)> {
    let mut piers = floor.piers_of(wall.row).cloned();
    let whole = piers.next().map(|first| piers.fold(first, joined));
    let view = app.plan_view().unwrap_or(View::Utilisation);
    let figure = whole.as_ref().and_then(|whole| figure_of(whole, view));
    let role = match whole.as_ref().is_some_and(fails) {
        true => Role::Fail,
        false => Role::Plain,
    };
    vec![
        (clip(&app.voice.say(wall.name.as_str()), 8), Role::Strong),
        (clip(&app.voice.say(wall.build.as_str()), 5), Role::Dim),
        (figure.map_or(String::new(), |it| app.voice.say(it)), role),
    ]
}

fn joined(mut whole: Pier, next: Pier) -> Pier {
    whole.proofs.extend(next.proofs);
    whole.area = whole.area.zip(next.area).map(|(own, other)| own + other);
    whole.foot = whole.foot.zip(next.foot).map(|(own, other)| FootLoad {
        permanent: own.permanent + other.permanent,
        variable: own.variable + other.variable,
    });
    whole
}

fn prompt(painter: &Painter, editor: &Editor) -> Line {
    let axis: String = editor.field.key().chars().take(1).collect();
    let words = phrase!(" to {} [m] = ", " nach {} [m] = ", axis);
    Line::of(painter.say(words), Role::Accent)
}

/// Of the fault that was last gone to, or else of the selected wall.
fn details(painter: &Painter, floor: &Floor, area: Rect) -> Vec<Line> {
    let app = painter.app;
    let trouble = app
        .plan
        .trouble
        .filter(|_| !matches!(app.mode, Mode::Edit(_)));
    if let Some(Trouble::Fault { index, .. }) = trouble
        && let Some(fault) = floor.faults.get(index)
    {
        return paragraph(&painter.say(fault.text.clone()), Role::Fail, area);
    }
    let Some(wall) = floor.wall(app.plan.wall) else {
        let words = text(
            "The selected wall is not in this storey.",
            "Die gewählte Wand steht nicht in diesem Geschoss.",
        );
        return paragraph(&painter.say(words), Role::Dim, area);
    };
    let name = phrase!(
        "Wall {}, {}",
        "Wand {}, {}",
        wall.name.as_str(),
        floor.name.as_str()
    );
    let mut lines = paragraph(&painter.say(name), Role::Strong, area);
    if let Mode::Edit(editor) = &app.mode {
        lines.truncate(1);
        lines.push(prompt(painter, editor));
        lines.extend(
            editor
                .refusal
                .iter()
                .flat_map(|it| refused(painter, it, area)),
        );
        return lines;
    }
    lines.extend(paragraph(
        &painter.say(whereabouts(app, wall)),
        Role::Plain,
        area,
    ));
    let visited = match trouble {
        Some(Trouble::Pier { index, .. }) => {
            floor.piers.get(index).filter(|it| it.wall == wall.row)
        }
        _ => None,
    };
    let worst = Proof::worst(floor.piers_of(wall.row).filter_map(Pier::worst));
    let is_worst = |pier: &&Pier| pier.worst().map(|it| it.case) == worst.map(|it| it.case);
    if let Some(pier) = visited.or_else(|| floor.piers_of(wall.row).find(is_worst))
        && let Some(proof) = pier.worst()
    {
        let words = phrase!(
            "{} {} {}",
            "{} {} {}",
            pier.name.as_str(),
            proof.standing.words(),
            check_of(app, proof)
        );
        lines.extend(paragraph(
            &painter.say(words),
            proof.standing.verdict.into(),
            area,
        ));
    }
    if lines.len() < 4 {
        let [up, down] = [Command::Increase, Command::Decrease].map(|it| app.keymap.way_to(it));
        let words = phrase!(
            "{}/{} or a number: move",
            "{}/{} oder Zahl: schieben",
            up,
            down
        );
        lines.extend(paragraph(&painter.say(words), Role::Dim, area));
    }
    lines
}

/// `y 5.5, x 0…5 m`.
fn whereabouts(app: &App, wall: &Member) -> Phrase {
    let (extent, along) = (wall.place.extent(), wall.place.direction());
    let metres = |length: f64| shortest(length.round() / M.size, app.voice.lang);
    let range = |axis: Direction| {
        let [from, to] = [extent[axis].from, extent[axis].to].map(metres);
        let range = if from == to {
            from
        } else {
            format!("{from}…{to}")
        };
        phrase!("{} {}", "{} {}", axis.label(), range)
    };
    phrase!("{}; {} m", "{}; {} m", range(along.other()), range(along))
}

/// The check that governs it.
fn check_of(app: &App, proof: Proof) -> Phrase {
    let case = app.live.outcome.sheet.cases.get(proof.case);
    match case.and_then(|case| case.governing()) {
        _ if proof.standing.verdict == Verdict::NotApplicable => {
            Verdict::NotApplicable.label().into()
        }
        Some(check) => check.kind.label.into(),
        None => Text::EMPTY.into(),
    }
}

fn proofs(painter: &mut Painter, area: Rect, at: usize) {
    let app = painter.app;
    let all = app.proof_lines();
    let at = at.min(all.len().saturating_sub(1));
    let wall = app.floors().iter().find_map(|it| it.wall(app.plan.wall));
    let name = wall.map_or("", |wall| wall.name.as_str());
    let title = painter.say(phrase!("Proofs of wall {}", "Nachweise der Wand {}", name));
    let remark = format!("{}/{}", (at + 1).min(all.len()), all.len());
    let inner = painter.panel(area, &title, &remark, true);
    let (mut lines, mut selected, mut storey) = (Vec::new(), 0, None);
    let names = all.iter().map(|line| line.pier.name.width());
    let name_width = names.max().unwrap_or(0).min(10);
    for (index, line) in all.iter().enumerate() {
        let floor = app.floors()[line.storey].name.as_str();
        if storey.replace(line.storey) != Some(line.storey) {
            lines.push(Line::of(painter.say(floor), Role::Accent));
        }
        if index == at {
            selected = lines.len();
        }
        let case = app.live.outcome.sheet.cases.get(line.proof.case);
        let case = case.map_or(String::new(), |case| painter.say(case.name.clone()));
        // A case is named after its pier and storey, which stand here already.
        let known = painter.say(phrase!(
            "{}, {}, ",
            "{}, {}, ",
            line.pier.name.as_str(),
            floor
        ));
        let check = painter.say(check_of(app, line.proof));
        let what = match case.strip_prefix(&known) {
            Some(proof) => format!("{proof}: {check}"),
            None => check,
        };
        let standing = line.proof.standing;
        let pier = left(&painter.say(line.pier.name.as_str()), name_width);
        let row = Line::of(pier, Role::Strong)
            .and(
                right(&painter.say(standing.words()), 6),
                standing.verdict.into(),
            )
            .and(" ", Role::Plain)
            .and(
                clip(
                    &what,
                    usize::from(inner.width).saturating_sub(name_width + 8),
                ),
                Role::Plain,
            );
        lines.push(pointed(row, index == at, inner));
    }
    let first = window(selected, lines.len(), inner.height.into());
    painter.lines(inner, &lines[first..]);
    if app.is_stale {
        painter.grey_out(inner);
    }
}

const LABEL_WIDTH: usize = 24;

pub fn outset(painter: &mut Painter, area: Rect, dialogue: &Dialogue) {
    painter.clear(area);
    let area = area.centered_horizontally(Constraint::Max(76));
    let area = Rect {
        height: area.height.min(23),
        ..area
    };
    let inner = painter.panel(area, &painter.say(dialogue.method.title), "", true);
    let [above, below] =
        Layout::vertical([Constraint::Fill(1), Constraint::Length(2)]).areas(inner);
    let asked = dialogue.asked();
    let at = asked.iter().position(|asked| asked.index == dialogue.at);
    let mut lines = Vec::new();
    for (line, asked) in asked.iter().enumerate() {
        let is_here = at == Some(line);
        let label = left(&painter.say(asked.question.label()), LABEL_WIDTH);
        lines.push(
            Line::of(if is_here { "> " } else { "  " }, Role::Accent)
                .and(label, Role::Plain)
                .and(
                    painter.say(answer(asked.question, asked.answer)),
                    Role::Strong,
                ),
        );
    }
    let finish = text(" [ Take these values ]", " [ Diese Werte übernehmen ]");
    lines.push(pointed(
        Line::of(painter.say(finish), Role::Accent),
        at.is_none(),
        inner,
    ));
    let first = window(at.unwrap_or(asked.len()), lines.len(), above.height.into());
    painter.lines(above, &lines[first..]);
    if let Some(at) = at {
        painter.typing(
            cell_at(above, at - first, LABEL_WIDTH + 2),
            &dialogue.typing,
        );
    }
    let help = match &dialogue.refusal {
        Some(refusal) => refused(painter, refusal, below),
        None => paragraph(&painter.say(help(dialogue.question())), Role::Dim, below),
    };
    painter.lines(below, &help);
}

fn answer(question: &'static Field, written: &str) -> Arg {
    match question.read(written) {
        Ok(understood) => question.shown(&understood.value),
        Err(_) => Text::same("–").into(),
    }
}

fn help(question: Option<&Field>) -> Phrase {
    match question {
        Some(question) if matches!(question.kind, Kind::Text) => question.help.into(),
        Some(question) => phrase!("{} [{}]", "{} [{}]", question.help, question.accepts()),
        None => phrase!(
            "They make a closed box. Inner walls, openings and roof are added to it.",
            "Daraus wird ein geschlossener Kasten. Innenwände, Öffnungen und Dach kommen danach."
        ),
    }
}

fn hint(commands: &'static [Command], en: &'static str, de: &'static str) -> Hint {
    (commands, Some(text(en, de)))
}

pub fn outset_hints() -> Vec<Hint> {
    vec![
        hint(&[Command::Accept], "take", "übernehmen"),
        hint(&[Command::PageDown], "to the end", "zum Ende"),
        (&[Command::Increase, Command::Decrease], None),
        hint(&[Command::Back], "cancel", "abbrechen"),
    ]
}

pub fn hints(app: &App) -> Vec<Hint> {
    use Command::*;
    let storey = hint(&[PageUp, PageDown], "storey", "Geschoss");
    let mut hints = Vec::new();
    if !app.troubles().is_empty() {
        hints.push((&[NextFailing][..], None));
    }
    match app.plan.proof {
        Some(_) => hints.extend([
            hint(&[Accept], "derivation", "Herleitung"),
            (&[Back], None),
            storey,
        ]),
        None => hints.extend([
            hint(&[Accept], "proofs", "Nachweise"),
            hint(&[NextFigure], "view", "Ansicht"),
            (&[Add], None),
            storey,
            hint(&[Follow], "row", "Zeile"),
            (&[Size], None),
        ]),
    }
    hints.extend([(&[NextTab][..], None), (&[Save], None), (&[Export], None)]);
    hints
}
