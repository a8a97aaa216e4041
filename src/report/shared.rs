//! The named values, named masonry and defaults of a project, as tables.

use crate::calc::field::Field;
use crate::calc::formula::Form;
use crate::calc::grid::Grid;
use crate::calc::text::{Arg, Lang, Phrase, Text, phrase, text};
use crate::project::draft::Record;
use crate::project::shared::scope::Scope;
use crate::project::shared::{defaults, masonry};

/// What has been settled and has a value; a table that would be empty is left out.
pub fn tables(scope: &Scope, lang: Lang) -> Vec<Grid> {
    let mut tables = vec![
        values(scope, lang),
        named_masonry(scope, lang),
        project_defaults(scope, lang),
    ];
    tables.retain(|table| !table.rows.is_empty());
    tables
}

fn values(scope: &Scope, lang: Lang) -> Grid {
    let mut rows = Vec::new();
    for (index, entry) in scope.project().shared.values.entries.iter().enumerate() {
        let Some(Ok(worked)) = scope.value(index) else {
            continue;
        };
        let (mut formula, mut numbers) = (String::new(), String::new());
        if let Some(working) = &worked.formula {
            formula = working.line(Form::Symbols, lang);
            if working.has_arithmetic() {
                numbers = working.line(Form::Numbers, lang);
            }
        }
        // As words, since each has a unit of its own.
        let value = worked.known.amount.show(lang);
        rows.push(
            [entry.key.clone(), value, formula, numbers]
                .map(Arg::from)
                .to_vec(),
        );
    }
    let columns = [
        Text::same("Name"),
        text("Value", "Wert"),
        text("Formula", "Formel"),
        text("With numbers", "Mit Zahlen"),
    ];
    Grid::with_columns(text("Named values", "Benannte Werte").into(), columns, rows)
}

fn named_masonry(scope: &Scope, lang: Lang) -> Grid {
    let mut rows = Vec::new();
    for record in &scope.project().shared.masonry {
        let stated = settings(scope, record, masonry::fields(), lang);
        let stated = stated
            .into_iter()
            .map(|setting| phrase!("{}: {}", "{}: {}", setting.name, setting.value));
        rows.push(vec![
            masonry::name_of(record).into(),
            Phrase::joined(stated, Text::same("; ")).into(),
        ]);
    }
    let columns = [Text::same("Name"), text("Materials", "Baustoffe")];
    Grid::with_columns(
        text("Named masonry", "Benanntes Mauerwerk").into(),
        columns,
        rows,
    )
}

fn project_defaults(scope: &Scope, lang: Lang) -> Grid {
    let stated = settings(
        scope,
        &scope.project().shared.defaults,
        defaults::fields(),
        lang,
    );
    let rows = stated
        .into_iter()
        .map(|setting| vec![setting.name.into(), setting.value.into()]);
    let title = text(
        "Defaults for every position that leaves them out",
        "Vorgaben für jede Position ohne eigene Angabe",
    );
    let columns = [text("Input", "Eingabe"), text("Value", "Wert")];
    Grid::with_columns(title.into(), columns, rows.collect())
}

struct Setting {
    name: Phrase,
    value: Phrase,
}

fn settings(scope: &Scope, record: &Record, fields: &[&'static Field], lang: Lang) -> Vec<Setting> {
    let mut settings = Vec::new();
    for field in fields {
        let Some(Ok(reading)) = record
            .get(field.key())
            .map(|written| scope.read(field, written))
        else {
            continue;
        };
        let value = field.shown(&reading.understood.value);
        settings.push(Setting {
            name: match field.var.symbol {
                "" => field.label().into(),
                symbol => phrase!("{} {}", "{} {}", field.label(), Text::same(symbol)),
            },
            value: match reading.formula {
                Some(formula) => phrase!(
                    "{} = {}",
                    "{} = {}",
                    formula.line(Form::Symbols, lang),
                    value
                ),
                None => value.into(),
            },
        });
    }
    settings
}
