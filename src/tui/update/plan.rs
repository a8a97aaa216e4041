//! Keys in the plan, and in the questions from which it starts.

use super::moved;
use crate::calc::check::Verdict;
use crate::calc::field::{Field, Section};
use crate::calc::text::{phrase, text};
use crate::codes::bracing::Direction;
use crate::methods::board::{Board, Proof};
use crate::methods::{Draw, Method};
use crate::project::shared::expression::is_formula;
use crate::tui::app::App;
use crate::tui::command::Command;
use crate::tui::form::Tab;
use crate::tui::keys::Key;
use crate::tui::mode::{Deed, Mode, Offer, Picker};
use crate::tui::plan::outset::Dialogue;
use crate::tui::plan::{Trouble, neighbour};
use crate::tui::reading::{Matter, Reading};

impl App {
    /// False if the command is not the plan's.
    pub(super) fn run_in_plan(&mut self, command: Command) -> bool {
        use Command::*;
        let Some(board) = self.board() else {
            return false;
        };
        let is_in_plan = self.tab() == Tab::Plan;
        match command {
            Increase | Decrease if !is_in_plan => {
                return self.step_in_table(board, command == Increase);
            }
            _ if !is_in_plan => return false,
            _ if self.plan.proof.is_some() && self.run_in_proofs(command) => {}
            Left | Right => self.select_neighbour(Direction::X, command == Right),
            Up | Down => self.select_neighbour(Direction::Y, command == Up),
            First | Last => self.select_at_end(command == Last),
            PageUp | PageDown => self.change_storey(command == PageUp),
            Accept => self.open_proofs(),
            NextFigure => self.next_view(),
            Increase | Decrease => self.step_wall(command == Increase),
            Add => self.choose_what_to_add(board),
            Follow | Rename | Duplicate | Delete => self.run_on_row(board, command),
            _ => return false,
        }
        true
    }

    pub(super) fn show_plan(&mut self) {
        match self.board() {
            Some(_) => self.show_tab(Tab::Plan),
            None => self.notify(phrase!(
                "This position has no plan.",
                "Diese Position hat keinen Grundriss."
            )),
        }
    }

    /// The tables of walls and storeys open at those that the plan shows.
    pub(super) fn keep_plan_focus(&mut self) {
        match self.board().zip(self.list()) {
            Some((board, list)) if list == board.walls => self.place.row = self.plan.wall,
            Some((board, list)) if list == board.storeys => self.place.row = self.plan.storey,
            _ => {}
        }
    }

    fn select(&mut self, wall: Option<usize>) {
        self.plan.wall = wall.unwrap_or(self.plan.wall);
        self.plan.trouble = None;
    }

    fn select_neighbour(&mut self, axis: Direction, forwards: bool) {
        let floor = self.floor();
        self.select(floor.and_then(|floor| neighbour(floor, self.plan.wall, axis, forwards)));
    }

    fn select_at_end(&mut self, is_last: bool) {
        let walls = self.floor().into_iter().flat_map(|floor| floor.walls());
        let rows = walls.map(|wall| wall.row);
        self.select(if is_last { rows.max() } else { rows.min() });
    }

    fn change_storey(&mut self, up: bool) {
        let top = self.floors().len().saturating_sub(1);
        let storey = self.plan.storey;
        self.plan.storey = if up {
            top.min(storey + 1)
        } else {
            storey.saturating_sub(1)
        };
        self.plan.trouble = None;
    }

    /// Passes over the figures that are no plans.
    fn next_view(&mut self) {
        let figures = self.position().method().map_or(&[][..], |it| it.figures);
        let is_plan = |index: &usize| matches!(figures[*index].draw, Draw::Plan(_));
        let now = Some(self.figure).filter(is_plan).unwrap_or(0);
        self.figure = (now + 1..figures.len()).find(is_plan).unwrap_or(0);
    }

    /// At the worst of the pier that fails, or else of the storey.
    fn open_proofs(&mut self) {
        let pier = match self.plan.trouble {
            Some(Trouble::Pier { index, .. }) => self.floor().and_then(|it| it.piers.get(index)),
            _ => None,
        };
        let lines = self.proof_lines();
        let here = lines.iter().filter(|line| line.storey == self.plan.storey);
        let worst = pier.and_then(|pier| pier.worst());
        let worst = worst.or(Proof::worst(here.map(|line| line.proof)));
        let at = lines
            .iter()
            .position(|line| Some(line.proof.case) == worst.map(|it| it.case));
        if lines.is_empty() {
            return self.notify(phrase!(
                "This wall has no proofs yet. The warnings say why.",
                "Diese Wand hat noch keine Nachweise. Die Hinweise nennen den Grund."
            ));
        }
        self.focus_proof(at.unwrap_or(0));
    }

    fn focus_proof(&mut self, at: usize) {
        let storey = self.proof_lines().get(at).map(|line| line.storey);
        self.plan.storey = storey.unwrap_or(self.plan.storey);
        self.plan.proof = storey.map(|_| at);
    }

    fn run_in_proofs(&mut self, command: Command) -> bool {
        let lines = self.proof_lines();
        let at = self
            .plan
            .proof
            .unwrap_or(0)
            .min(lines.len().saturating_sub(1));
        let storey = self.plan.storey;
        let next = match command {
            Command::Back if self.plan.was_covered => return true,
            Command::Back | Command::Left => {
                self.plan.proof = None;
                return true;
            }
            Command::Accept | Command::Right => {
                let line = lines.get(at).filter(|_| !self.is_stale);
                let outcome = &self.live.outcome;
                if let Some(part) = line.and_then(|it| outcome.part(it.proof.case, self.voice.lang))
                {
                    self.mode = Mode::Read(Reading::of(Matter::Part(part.into())).into());
                }
                return true;
            }
            Command::PageUp => lines.iter().position(|line| line.storey == storey + 1),
            Command::PageDown => lines.iter().position(|line| line.storey < storey),
            _ => match moved(at, lines.len(), 1, command) {
                None => return false,
                next => next,
            },
        };
        self.focus_proof(next.unwrap_or(at));
        true
    }

    pub(super) fn go_to_next_trouble(&mut self) {
        let Some(board) = self.board() else {
            return self.show_plan();
        };
        let troubles = self.troubles();
        let further = troubles.iter().position(|it| Some(*it) > self.plan.trouble);
        let Some(&trouble) = troubles.get(further.unwrap_or(0)) else {
            return self.tell_of_no_trouble();
        };
        let (storey, wall) = match trouble {
            Trouble::Pier { storey, index } => {
                (storey, Some(self.floors()[storey].piers[index].wall))
            }
            Trouble::Fault { storey, index } => {
                let spot = self.floors()[storey].faults[index].spot.as_ref();
                let of_wall = spot.filter(|spot| spot.section == board.walls.key);
                (storey, of_wall.and_then(|spot| spot.row))
            }
        };
        self.show_tab(Tab::Plan);
        self.select(wall);
        (self.plan.storey, self.plan.trouble) = (storey, Some(trouble));
        self.plan.proof = None;
    }

    fn tell_of_no_trouble(&mut self) {
        self.notify(match self.live.outcome.verdict() {
            _ if self.is_stale => phrase!("Still calculating.", "Rechnet noch."),
            Verdict::Pass => phrase!("No pier fails.", "Kein Pfeiler versagt."),
            _ => phrase!(
                "What is wrong has no place in the plan. {} shows it.",
                "Der Mangel hat keinen Ort im Grundriss. {} zeigt ihn.",
                self.keymap.way_to(Command::Messages)
            ),
        });
    }

    /// The coordinate that moves the selection sideways.
    fn across(&self) -> Option<&'static Field> {
        let mut members = self.floor()?.members.iter();
        members.find(|member| self.is_selected(member))?.across
    }

    fn across_or_complaint(&mut self) -> Option<&'static Field> {
        let across = self.across();
        if across.is_none() {
            self.notify(phrase!(
                "No straight wall is selected in this storey. {} leads to its row.",
                "In diesem Geschoss ist keine gerade Wand gewählt. {} führt zu ihrer Zeile.",
                self.keymap.way_to(Command::Follow)
            ));
        }
        across
    }

    fn step_wall(&mut self, up: bool) {
        if let Some(across) = self.across_or_complaint()
            && !self.step_across(across, up)
        {
            self.notify(phrase!("This is a formula.", "Dies ist eine Formel."));
        }
    }

    /// One end alone would leave the line slanted, so a step sideways at either moves both.
    fn step_in_table(&mut self, board: &Board, up: bool) -> bool {
        let (Some(across), Some(focused)) = (self.across(), self.focused_field()) else {
            return false;
        };
        let is_pair =
            |start: &Field, end: &Field| start == across && [start, end].contains(&focused);
        let mut lines = board.lines.iter();
        lines.any(|line| is_pair(line.start.x, line.end.x) || is_pair(line.start.y, line.end.y))
            && self.step_across(across, up)
    }

    /// False for a formula.
    fn step_across(&mut self, across: &'static Field, up: bool) -> bool {
        if self
            .session
            .written(across, self.place)
            .is_some_and(is_formula)
        {
            return false;
        }
        if let Some(next) = across.stepped(self.value(across, self.place.row), up, None) {
            self.write(across, &across.write(&next));
        }
        true
    }

    /// A number typed in the plan is where the selected wall goes.
    pub(super) fn type_in_plan(&mut self, key: Key) {
        let Some(letter) = key.letter().filter(|it| "0123456789.,(=".contains(*it)) else {
            return;
        };
        let Some(across) = self.across_or_complaint() else {
            return;
        };
        self.plan.proof = None;
        if self.has_just_stepped_down && letter.is_ascii_digit() {
            self.session.travel(true);
            self.open_editor(across, &format!("-{letter}"));
        } else {
            self.open_editor(across, &letter.to_string());
        }
    }

    /// In the table of walls. After a fault, `Follow` leads to the field that it is about.
    fn run_on_row(&mut self, board: &Board, command: Command) {
        let fault = match self.plan.trouble.filter(|_| command == Command::Follow) {
            Some(Trouble::Fault { index, .. }) => self.floor().and_then(|it| it.faults.get(index)),
            _ => None,
        };
        if let Some(spot) = fault.and_then(|fault| fault.spot.clone()) {
            return self.go_to(&spot);
        }
        self.show_tab(Tab::Form(board.walls.tab));
        match command {
            Command::Follow => {}
            Command::Rename => self.run(Command::Accept),
            _ => self.run(command),
        }
        if command == Command::Delete && matches!(self.mode, Mode::Browse) {
            self.show_tab(Tab::Plan);
        }
    }

    fn choose_what_to_add(&mut self, board: &Board) {
        let offer = |list: &&'static Section| {
            Some(Offer {
                group: String::new(),
                label: self.voice.say(list.rows.as_ref()?.noun),
                detail: self.voice.say(list.tab),
                deed: Deed::AddToPlan(list),
            })
        };
        let lists = board.lists.iter().chain([&board.storeys]);
        let title = text("Add to the plan", "Zum Grundriss hinzufügen");
        self.mode = Mode::Pick(Picker::new(title, lists.filter_map(offer).collect(), 0));
    }

    /// A new last row, which names the selected wall if it names any.
    pub(super) fn add_to_plan(&mut self, list: &'static Section) {
        let Some(board) = self.board() else { return };
        let wall = self.floor().and_then(|floor| floor.wall(self.plan.wall));
        let name = wall.map(|wall| wall.name.clone());
        self.show_tab(Tab::Form(list.tab));
        self.place.row = self.position().rows(list).len().saturating_sub(1);
        self.rearrange(Command::Add);
        self.refresh();
        let naming = board.wall_names.iter().find(|field| field.section == list);
        if let Some((field, name)) = naming.zip(name) {
            self.write(field, &name);
        } else if let Some(first) = self.columns(list).into_iter().find(|it| it.key() != "name") {
            self.focus_on(first);
        }
    }

    /// False for a method that has no such questions.
    pub(super) fn ask_outset(&mut self, method: &'static Method) -> bool {
        if let Some(board) = method.board() {
            self.mode = Mode::Outset(Dialogue::new(method, &board.outset).into());
        }
        method.board().is_some()
    }

    pub(super) fn press_in_outset(
        &mut self,
        mut dialogue: Box<Dialogue>,
        key: Key,
        command: Option<Command>,
    ) -> Option<Command> {
        use Command::*;
        match command {
            Some(Increase | Decrease) if dialogue.step(command == Some(Increase)) => {}
            _ if dialogue.question().is_some() && dialogue.typing.press(key) => {
                dialogue.refusal = None
            }
            Some(Back | Quit) => return command,
            Some(Accept) if dialogue.question().is_none() => {
                // The answers are work that can be lost.
                self.is_starting = false;
                self.insert_position(dialogue.position(&self.session.project.free_id()));
                return None;
            }
            Some(Accept | Down | NextTab) => dialogue.advance(1),
            Some(Up | PreviousTab) => dialogue.advance(-1),
            Some(PageDown) => dialogue.advance(isize::MAX),
            Some(PageUp) => dialogue.advance(isize::MIN),
            Some(Language) => self.run(Language),
            _ => {}
        }
        self.mode = Mode::Outset(dialogue);
        None
    }
}
