//! The calculations on their own. `benches/program.py` times the whole program.

use std::fmt::Write;

use criterion::{Criterion, criterion_group, criterion_main};
use mauer::bench::Project;

// As in the program.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

const OFFICE: &str = include_str!("../examples/office.toml");

/// Ten storeys of a hundred walls, under an earthquake with accidental torsion and under wind.
fn large_building() -> String {
    let mut text = format!(
        "[[position]]\nid = 'B'\nmethod = 'building'\nseismic = {{ a_gR = 0.6, ground = 'B', q = 2.5 }}
        wind = [{{ up_to = 30, pressure = 1 }}]\nstoreys = [{}]
        types = [{{ name = 'A', method = 'infill-shear-wall', unit_weight = 17.6, unit = 'SBZ.i', concrete = 'C20/25', edge = '4d12', vertical = '2d10/250', horizontal = '2d8/500' }}]
        walls = [",
        "{ height = 3, floor_area = 1500, g = 7, q = 2 },".repeat(10)
    );
    for index in 0..50 {
        let (along, across, length) = (4 + 8 * (index % 5), 4 * (index / 5), 3 + index % 4);
        for (x, y, direction) in [(along, across, 'x'), (across, along, 'y')] {
            writeln!(
                text,
                "{{ x = {x}, y = {y}, direction = '{direction}', length = {length}, type = 'A', area = 15 }},"
            )
            .unwrap();
        }
    }
    text + "]"
}

/// A wall of ten storeys with every proof: soil, wind, beams, and forces in its plane. Over 20 m, it is beyond the
/// simplified method, which is tried first.
fn tall_wall() -> String {
    let storey = "height = 2.75, slab = 200, thickness = 365, slab_span = 5, g = 6.5, use = 'A2', H_wind = 2, \
        unit_type = 'KS XL', strength_class = 20, mortar = 'DM', density_class = 2.0";
    let beam = "G = 40, Q = 15, edge_distance = 2, bearing_length = 240, bearing_width = 240";
    format!(
        "[[position]]\nid = 'W'\nmethod = 'wall'\nwall = {{ role = 'outer', length = 6, wind_zone = '2', snow = 0.7 }}
        storeys = [{{ {storey}, fill_height = 2.5 }}, {}]
        point_loads = [{{ storey = '2', {beam} }}, {{ storey = '6', {beam} }}]",
        format!("{{ {storey} }},").repeat(9)
    )
}

fn tall_walls(criterion: &mut Criterion) {
    let wall = Project::read(&tall_wall()).unwrap();
    criterion.bench_function("wall-of-ten-storeys", |bencher| {
        bencher.iter(|| {
            assert!(
                wall.calculate()
                    .is_some_and(|wall| wall.cases() == 36 && wall.draw(0))
            )
        })
    });
}

/// Four storeys of bays 4.5 m wide, each with a window front and back, and doors in the inner cross walls. Fourteen bays
/// have 70 piers in each storey.
fn house(bays: usize) -> String {
    let (length, mut walls, mut doors) = (4.5 * bays as f64, String::new(), Vec::new());
    for (name, y) in [("S", 0), ("M", 5), ("N", 10)] {
        let wall_type = if name == "M" { "I" } else { "A" };
        writeln!(walls, "{{ name = '{name}', x1 = 0, y1 = {y}, x2 = {length}, y2 = {y}, type = '{wall_type}' }},").unwrap();
    }
    for index in 0..=bays {
        let (x, wall_type) = (
            4.5 * index as f64,
            if index % bays == 0 { "A" } else { "I" },
        );
        writeln!(
            walls,
            "{{ name = 'Q{index}', x1 = {x}, y1 = 0, x2 = {x}, y2 = 10, type = '{wall_type}' }},"
        )
        .unwrap();
        if wall_type == "I" {
            doors.push(format!(
                "{{ wall = 'Q{index}', at = 2, width = 1, count = {} }},",
                1 + usize::from(index % 4 != 0)
            ));
        }
    }
    let masonry = "unit_type = 'KS XL', strength_class = 20, mortar = 'DM', density_class = 2";
    let storeys = "{ height = 2.85, slab = 0.2, g = 6.2, q = 2.7 },".repeat(4);
    // One door moves from storey to storey, so that none can take over the areas of another.
    for storey in 1..=4 {
        doors.push(format!(
            "{{ wall = 'M', at = 1.{storey}, width = 1, from = '{storey}', to = '{storey}' }},"
        ));
    }
    format!(
        "[[position]]\nid = 'H'\nmethod = 'building'\nseismic = {{ zone = '1', ground = 'C-S' }}
        options = {{ tributary = 'automatic', wind_zone = '2', terrain = 'inland', edition = '2019' }}
        storeys = [{storeys}]
        types = [{{ name = 'A', thickness = 240, {masonry} }}, {{ name = 'I', thickness = 175, {masonry} }}]
        walls = [{walls}]
        openings = [{{ wall = 'S, N', at = 1.5, width = 1.5, height = 1.4, count = {bays} }}, {}]",
        doors.concat()
    )
}

fn houses(criterion: &mut Criterion) {
    // A pier that fails is spared some trials.
    assert!(
        Project::read(&house(14))
            .unwrap()
            .calculate()
            .unwrap()
            .passes()
    );
    for (name, bays) in [("house", 14), ("house-five-times", 70)] {
        let house = Project::read(&house(bays)).unwrap();
        criterion.bench_function(name, |bencher| {
            bencher.iter(|| {
                assert!(
                    house
                        .calculate()
                        .is_some_and(|house| house.cases() > 80 * bays)
                )
            })
        });
    }
}

fn calculations(criterion: &mut Criterion) {
    let office = Project::read(OFFICE).unwrap();
    let wall = office.calculate().unwrap();
    criterion.bench_function("wall-and-diagrams", |bencher| {
        bencher.iter(|| {
            office
                .calculate()
                .is_some_and(|wall| wall.draw(0) && wall.draw(1))
        })
    });
    criterion.bench_function("n-m-diagram", |bencher| {
        bencher.iter(|| assert!(wall.draw(1)))
    });
    for (name, shear, passes) in [("size", "650 kN", true), ("size-in-vain", "9000 kN", false)] {
        let loaded = Project::read(&OFFICE.replace("399.0 kN", shear))
            .unwrap()
            .calculate()
            .unwrap();
        criterion.bench_function(name, |bencher| {
            bencher.iter(|| assert_eq!(loaded.size() > 0, passes))
        });
    }
    let building = Project::read(&large_building()).unwrap();
    criterion.bench_function("building", |bencher| {
        bencher.iter(|| {
            assert!(
                building
                    .calculate()
                    .is_some_and(|building| building.cases() == 3000 && building.draw(0))
            )
        })
    });
}

criterion_group!(name = benches; config = Criterion::default().sample_size(30); targets = calculations, tall_walls, houses);
criterion_main!(benches);
