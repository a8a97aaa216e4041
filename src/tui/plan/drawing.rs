//! One storey in character cells. Selection, failure and fault each have characters of their own.

use unicode_width::UnicodeWidthStr;

use super::fails;
use crate::calc::text::{Arg, Phrase, phrase};
use crate::calc::unit::{KN, M2};
use crate::calc::voice::Voice;
use crate::codes::bracing::{Direction, Point};
use crate::methods::board::{Floor, Member, Pier, Shape, Stretch, View};
use crate::model::plan::shapes::Rect;
use crate::plot::canvas::Canvas;
use crate::plot::line::{Line, Role};

/// How far a plan may be drawn out of proportion, to use the few cells that there are.
const MOST_STRETCH: f64 = 1.75;
/// A cell is about twice as high as wide.
const CELL_ASPECT: f64 = 2.0;

/// With fewer cells than this for each pier, only those that matter are named.
const CELLS_PER_NAME: usize = 50;

pub const FAILING: char = 'X';
pub const FAULTY: char = '?';

const LEFT: usize = 1;
const RIGHT: usize = 2;
const UP: usize = 4;
const DOWN: usize = 8;
/// By the sum of the arms that meet in a cell.
const HEAVY: [char; 16] = [
    '━', '━', '━', '━', '┃', '┛', '┗', '┻', '┃', '┓', '┏', '┳', '┃', '┫', '┣', '╋',
];
const LIGHT: [char; 16] = [
    '─', '─', '─', '─', '│', '┘', '└', '┴', '│', '┐', '┌', '┬', '│', '┤', '├', '┼',
];

pub struct Scene<'a> {
    pub floor: &'a Floor,
    pub extent: Rect,
    pub view: View,
    pub selected: Vec<&'a Member>,
    pub voice: Voice,
}

#[derive(Clone, Copy, PartialEq)]
struct Cell {
    column: isize,
    row: isize,
}

struct Pen<'a> {
    scene: &'a Scene<'a>,
    canvas: Canvas,
    /// Of the walls, cell by cell.
    arms: Vec<usize>,
    /// Where each starts, and its length.
    labels: Vec<(Cell, isize)>,
    /// In cells per mm.
    scale: Point,
    /// In cells, from the upper left.
    margin: Point,
}

/// What a view says of a pier.
pub fn figure_of(pier: &Pier, view: View) -> Option<Phrase> {
    let kilonewtons = |force: f64| Arg::Fixed(force / KN.size, 0);
    Some(match view {
        View::Utilisation => pier.worst()?.standing.words(),
        View::Areas => Arg::Fixed(pier.area? / M2.size, 1).into(),
        View::Loads => phrase!(
            "{}/{}",
            "{}/{}",
            kilonewtons(pier.foot?.permanent),
            kilonewtons(pier.foot?.variable)
        ),
    })
}

impl Scene<'_> {
    pub fn draw(&self, width: usize, height: usize) -> Vec<Line> {
        let mut pen = Pen::new(self, width, height);
        pen.slab();
        pen.walls();
        pen.marks();
        pen.labels();
        pen.canvas.into_lines(self.voice)
    }

    fn has_selected(&self, pier: &Pier) -> bool {
        let is_its_wall = |it: &&Member| it.shape == Shape::Wall && it.row == pier.wall;
        self.selected.iter().any(is_its_wall)
    }

    fn role(&self, pier: &Pier) -> Role {
        match pier.worst() {
            _ if self.has_selected(pier) => Role::Selected,
            Some(worst) if fails(pier) || self.view == View::Utilisation => {
                worst.standing.verdict.into()
            }
            _ => Role::Plain,
        }
    }

    fn of_shape(&self, shape: Shape) -> impl Iterator<Item = &Member> {
        let members = self.floor.members.iter();
        members.filter(move |member| member.shape == shape)
    }

    /// Nothing is known of them but where they are.
    fn bare_walls(&self) -> impl Iterator<Item = &Member> {
        let is_bare = |wall: &&Member| self.floor.piers_of(wall.row).next().is_none();
        self.floor.walls().filter(is_bare)
    }
}

impl<'a> Pen<'a> {
    fn new(scene: &'a Scene<'a>, width: usize, height: usize) -> Self {
        let size = Point::from_fn(|axis| scene.extent[axis].length().max(1.0));
        // With room to spare, labels can stand outside too.
        let (columns, rows) = (
            width.saturating_sub(if width >= 76 { 21 } else { 3 }) as f64,
            height.saturating_sub(if height >= 20 { 3 } else { 1 }) as f64,
        );
        let x = (columns / size.x).min(CELL_ASPECT * MOST_STRETCH * rows / size.y);
        let y = (rows / size.y).min(MOST_STRETCH / CELL_ASPECT * x);
        Self {
            scene,
            canvas: Canvas::new(width, height),
            arms: vec![0; width * height],
            labels: Vec::new(),
            scale: Point { x, y },
            margin: Point {
                x: ((width as f64 - 1.0 - size.x * x) / 2.0).round(),
                y: ((height as f64 - 1.0 - size.y * y) / 2.0).round(),
            },
        }
    }

    fn cell(&self, point: Point) -> Cell {
        let (extent, margin, scale) = (self.scene.extent, self.margin, self.scale);
        // What lies beyond the plan, as a fault may, is shown at its edge.
        let within = |at: f64, count: usize| at.round().min(count as f64 - 1.0).max(0.0) as isize;
        Cell {
            column: within(
                margin.x + (point.x - extent.x.from) * scale.x,
                self.canvas.width,
            ),
            row: within(
                margin.y + (extent.y.to - point.y) * scale.y,
                self.canvas.height,
            ),
        }
    }

    fn cells(&self, stretch: Stretch) -> Vec<Cell> {
        let (start, end) = (self.cell(stretch.start), self.cell(stretch.end));
        let (columns, rows) = (end.column - start.column, end.row - start.row);
        let steps = columns.abs().max(rows.abs());
        let part = |whole: isize, step: isize| {
            (whole as f64 * step as f64 / steps.max(1) as f64).round() as isize
        };
        let cell = |step| Cell {
            column: start.column + part(columns, step),
            row: start.row + part(rows, step),
        };
        (0..=steps).map(cell).collect()
    }

    fn put(&mut self, cell: Cell, letter: char, role: Role) {
        self.canvas
            .put(cell.column as usize, cell.row as usize, letter, role);
    }

    fn fill(&mut self, stretch: Stretch, letter: char, role: Role) {
        for cell in self.cells(stretch) {
            self.put(cell, letter, role);
        }
    }

    /// With the first letter along x, and the second along y.
    fn line(&mut self, stretch: Stretch, [along_x, along_y]: [char; 2], role: Role) {
        let letter = match stretch.direction() {
            _ if stretch.is_slanted() => '·',
            Direction::X => along_x,
            Direction::Y => along_y,
        };
        self.fill(stretch, letter, role);
    }

    fn slab(&mut self) {
        let scene = self.scene;
        let (edge, beam) = match scene.voice.ascii {
            true => (['.', ':'], ['~', '!']),
            false => (['┄', '┆'], ['─', '│']),
        };
        if scene.view == View::Areas {
            for &border in &scene.floor.borders {
                self.fill(border, '·', Role::Dim);
            }
        }
        for side in scene.of_shape(Shape::Area).flat_map(Member::outline) {
            self.line(side, edge, Role::Dim);
        }
        for member in scene.of_shape(Shape::Beam) {
            self.line(member.place, beam, Role::Accent);
        }
    }

    fn walls(&mut self) {
        let scene = self.scene;
        for opening in scene.of_shape(Shape::Opening) {
            self.fill(opening.place, '·', Role::Dim);
        }
        for wall in scene.bare_walls() {
            self.wall(wall.place, Role::Plain);
        }
        for pier in &scene.floor.piers {
            self.wall(pier.place, scene.role(pier));
        }
        for column in scene.of_shape(Shape::Column) {
            self.fill(column.place, '●', Role::Accent);
        }
    }

    /// Joins it to the walls that it meets.
    fn wall(&mut self, place: Stretch, role: Role) {
        if place.is_slanted() {
            return self.fill(place, '·', role);
        }
        // In 7 bits, heavy lines would look like the selection.
        let letters = if self.scene.voice.ascii { LIGHT } else { HEAVY };
        let extent = place.extent();
        let cells = self.cells(Stretch {
            start: extent.low(),
            end: extent.high(),
        });
        let (back, on) = match place.direction() {
            Direction::X => (LEFT, RIGHT),
            Direction::Y => (DOWN, UP),
        };
        for (index, &cell) in cells.iter().enumerate() {
            let own = match (index == 0, index + 1 == cells.len()) {
                (true, false) => on,
                (false, true) => back,
                _ => back | on,
            };
            let at = cell.row as usize * self.canvas.width + cell.column as usize;
            if let Some(arms) = self.arms.get_mut(at) {
                *arms |= own;
                let letter = letters[*arms];
                self.put(cell, letter, role);
            }
        }
    }

    fn marks(&mut self) {
        let scene = self.scene;
        for member in &scene.selected {
            let piers = scene.floor.piers_of(member.row);
            let mut lines: Vec<Stretch> = piers.map(|pier| pier.place).collect();
            if member.shape != Shape::Wall || lines.is_empty() {
                lines = member.outline();
            }
            for line in lines {
                self.line(line, ['═', '║'], Role::Selected);
            }
        }
        self.keep_openings_open();
        for pier in scene.floor.piers.iter().filter(|pier| fails(pier)) {
            self.fill(pier.place, FAILING, scene.role(pier));
        }
        for fault in &scene.floor.faults {
            for &line in &fault.outline {
                self.fill(line, FAULTY, Role::Fail);
            }
        }
    }

    /// The ends of its piers would cover a narrow one.
    fn keep_openings_open(&mut self) {
        let scene = self.scene;
        for opening in scene.of_shape(Shape::Opening) {
            let cell = self.cell(opening.place.centre());
            let at = cell.row as usize * self.canvas.width + cell.column as usize;
            let is_junction = |arms: &usize| arms & (LEFT | RIGHT) != 0 && arms & (UP | DOWN) != 0;
            if !scene.selected.contains(&opening) && !self.arms.get(at).is_some_and(is_junction) {
                self.put(cell, '·', Role::Dim);
            }
        }
    }

    /// Those that matter most come first, and the rest as far as there is room.
    fn labels(&mut self) {
        let scene = self.scene;
        let mut piers: Vec<&Pier> = scene.floor.piers.iter().collect();
        let rank = |pier: &Pier| pier.worst().map_or(0.0, |worst| worst.standing.rank);
        piers.sort_by(|a, b| rank(b).total_cmp(&rank(a)));
        piers.sort_by_key(|pier| (!scene.has_selected(pier), !fails(pier)));
        for wall in scene.bare_walls() {
            let is_selected = scene.selected.contains(&wall);
            let role = if is_selected {
                Role::Selected
            } else {
                Role::Plain
            };
            self.label(wall.place, &scene.voice.say(wall.name.as_str()), role);
        }
        let has_room_for_names = self.arms.len() >= CELLS_PER_NAME * piers.len();
        for pier in piers {
            let name = scene.voice.say(pier.name.as_str());
            let figure = figure_of(pier, scene.view).map(|figure| scene.voice.say(figure));
            let figure = figure.unwrap_or_default();
            let whole = format!("{name} {figure}");
            let role = match scene.role(pier) {
                Role::Pass => Role::Plain,
                role => role,
            };
            let is_named = role != Role::Plain || figure.is_empty() || has_room_for_names;
            if !(is_named && self.label(pier.place, whole.trim_end(), role)) {
                self.label(pier.place, &figure, role);
            }
        }
        for member in scene
            .of_shape(Shape::Beam)
            .chain(scene.of_shape(Shape::Column))
        {
            self.label(
                member.place,
                &scene.voice.say(member.name.as_str()),
                Role::Accent,
            );
        }
    }

    /// Beside the stretch, where it hides nothing; the outer side comes first. False if there is no such place.
    fn label(&mut self, place: Stretch, words: &str, role: Role) -> bool {
        let length = words.width() as isize;
        let direction = place.direction();
        let across = direction.other();
        let is_high = place.centre()[across] >= self.scene.extent[across].middle();
        let mut cells = self.cells(place);
        let middle = self.cell(place.centre());
        cells.sort_by_key(|it| (it.column - middle.column).abs() + (it.row - middle.row).abs());
        let mut starts = Vec::new();
        for Cell { column, row } in cells {
            for is_above in [is_high, !is_high] {
                let (column, row) = match (direction, is_above) {
                    (Direction::X, true) => (column - length / 2, row - 1),
                    (Direction::X, false) => (column - length / 2, row + 1),
                    (Direction::Y, true) => (column + 1, row),
                    (Direction::Y, false) => (column - length, row),
                };
                starts.push(Cell { column, row });
            }
        }
        starts.retain(|start| self.has_room(*start, length));
        let clear = starts
            .iter()
            .find(|start| !self.is_by_cross_wall(**start, length, direction));
        let Some(&start) = clear.or(starts.first()) else {
            return false;
        };
        self.canvas
            .write(start.column as usize, start.row as usize, words, role);
        self.labels.push((start, length));
        true
    }

    /// There, a label could be taken for that of the other wall.
    fn is_by_cross_wall(&self, start: Cell, length: isize, direction: Direction) -> bool {
        let is_wall = |(right, down): (isize, isize)| {
            let (column, row) = (start.column + right, start.row + down);
            let width = self.canvas.width as isize;
            let at = usize::try_from(row * width + column).ok();
            let arms = at.and_then(|at| self.arms.get(at));
            (0..width).contains(&column) && arms.is_some_and(|arms| *arms != 0)
        };
        let beside = match direction {
            Direction::X => [(-1, 0), (length, 0)],
            Direction::Y => [(length / 2, -1), (length / 2, 1)],
        };
        beside.into_iter().any(is_wall)
    }

    /// It may cover dots and dashes, and must not run into other words.
    fn has_room(&self, start: Cell, length: isize) -> bool {
        let letter = |offset: isize| {
            let column = usize::try_from(start.column + offset).ok()?;
            self.canvas.get(column, usize::try_from(start.row).ok()?)
        };
        let is_free = |offset| letter(offset).is_some_and(|letter| " ·┄┆".contains(letter));
        let touches = |(other, width): &(Cell, isize)| {
            other.row == start.row
                && other.column <= start.column + length
                && start.column <= other.column + width
        };
        (0..length).all(is_free) && !self.labels.iter().any(touches)
    }
}
