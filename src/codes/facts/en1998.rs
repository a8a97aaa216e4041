//! Earthquakes.

use crate::calc::fact::Fact;
use crate::codes::sources::OWN_RULE;
use crate::codes::sources::{EN_1998, EN_1998_DE};

facts! {
    SPECTRUM_TYPE_2 = Fact::second_hand("spectrum-type-2", EN_1998.whole())
        .titled("Spectrum of type 2", "Spektrum vom Typ 2")
        .states(
            "S / T_B / T_C, in s: A 1.0 / 0.05 / 0.25; B 1.35 / 0.05 / 0.25; C 1.5 / 0.10 / 0.25; D 1.8 / 0.10 / 0.30; E 1.6 / 0.05 / 0.25. T_D = 1.2 s.",
            "S / T_B / T_C, in s: A 1,0 / 0,05 / 0,25; B 1,35 / 0,05 / 0,25; C 1,5 / 0,10 / 0,25; D 1,8 / 0,10 / 0,30; E 1,6 / 0,05 / 0,25. T_D = 1,2 s.",
        );

    GERMAN_SPECTRUM = Fact::second_hand("german-spectrum", EN_1998_DE.table("NA.4"))
        .titled("German spectrum", "Deutsches Spektrum")
        .states(
            "S / T_B / T_C, in s: A-R 1.0 / 0.05 / 0.20; B-R 1.25 / 0.05 / 0.25; C-R 1.5 / 0.05 / 0.30; B-T 1.0 / 0.10 / 0.30; C-T 1.25 / 0.10 / 0.40; C-S 0.75 / 0.10 / 0.50. T_D = 2 s. The spectrum starts from a_g·S.",
            "S / T_B / T_C, in s: A-R 1,0 / 0,05 / 0,20; B-R 1,25 / 0,05 / 0,25; C-R 1,5 / 0,05 / 0,30; B-T 1,0 / 0,10 / 0,30; C-T 1,25 / 0,10 / 0,40; C-S 0,75 / 0,10 / 0,50. T_D = 2 s. Das Spektrum beginnt bei a_g·S.",
        )
        .origin("Two programs, which agree; its start is recalled", "Zwei Programme, übereinstimmend; sein Beginn aus dem Gedächtnis");

    GERMAN_ZONES = Fact::second_hand("german-zones", EN_1998_DE.whole())
        .titled("Accelerations of the German zones", "Beschleunigungen der deutschen Zonen")
        .states(
            "a_gR is 0.4, 0.6 and 0.8 m/s² in zones 1, 2 and 3.",
            "a_gR beträgt 0,4, 0,6 und 0,8 m/s² in den Zonen 1, 2 und 3.",
        );

    SNOW_AS_MASS = Fact::recalled("snow-as-mass", EN_1998_DE.whole())
        .titled("Snow as seismic mass", "Schnee als Erdbebenmasse")
        .states(
            "At least 50 % of the snow counts as mass.",
            "Mindestens 50 % des Schnees zählen als Masse.",
        );

    PERIOD_HEIGHT = Fact::second_hand("period-height", EN_1998.clause("4.3.3.2.2"))
        .titled("Range of the estimate of the period", "Geltung der Näherung für die Schwingzeit")
        .states(
            "The estimate of T_1 from the height holds up to 40 m.",
            "Die Näherung für T_1 aus der Höhe gilt bis 40 m.",
        )
        .origin("One other source", "Eine weitere Quelle");

    PERIOD_BY_DEFLECTION = Fact::recalled("period-by-deflection", EN_1998.whole())
        .titled("Period from the deflection", "Schwingzeit aus der Verschiebung")
        .states(
            "T_1 = 2·√d, with d in m under the weights acting sideways, and 50 % of the uncracked stiffness. It only tests a period that is entered.",
            "T_1 = 2·√d, mit d in m unter den waagerecht wirkenden Gewichten und 50 % der ungerissenen Steifigkeit. Das prüft nur eine eingegebene Schwingzeit.",
        );

    ACCIDENTAL_TORSION = Fact::second_hand("accidental-torsion", EN_1998.clause("4.3.2"))
        .titled("Accidental torsion", "Zufällige Torsion")
        .states(
            "The masses are moved by 5 % of the plan size to either side.",
            "Die Massen werden um 5 % der Grundrissabmessung nach beiden Seiten verschoben.",
        )
        .origin("Two other sources", "Zwei weitere Quellen");

    SEISMIC_DIRECTIONS = Fact::second_hand("seismic-directions", EN_1998.clause("4.3.3.5.1"))
        .titled("Both directions of an earthquake", "Beide Richtungen eines Erdbebens")
        .states(
            "The earthquake in one direction acts together with 30 % of that in the other.",
            "Das Erdbeben in einer Richtung wirkt zusammen mit 30 % des Erdbebens in der anderen.",
        )
        .origin("Two other sources", "Zwei weitere Quellen")
        .noted_as("seismic-combination");

    REGULAR_PLAN = Fact::recalled("regular-plan", EN_1998.whole())
        .titled("Regularity in plan", "Regelmäßigkeit im Grundriss")
        .states(
            "A regular plan has r ≥ l_s and e_0 ≤ 0.3·r. Otherwise lateral forces on a spatial model suffice, if the building is regular in elevation.",
            "Ein regelmäßiger Grundriss hat r ≥ l_s und e_0 ≤ 0,3·r. Sonst genügen Ersatzkräfte am räumlichen Modell, wenn der Aufriss regelmäßig ist.",
        );

    REGULAR_ELEVATION = Fact::recalled("regular-elevation", EN_1998.whole())
        .titled("Regularity in elevation", "Regelmäßigkeit im Aufriss")
        .states(
            "Lateral forces need stiffness and mass without abrupt changes. A face is set back by at most 10 % of the storey below, and on one side by 30 % in all; in the lowest 15 % of the height, opposite faces by 25 % each.",
            "Ersatzkräfte setzen Steifigkeit und Masse ohne Sprünge voraus. Eine Seite springt höchstens 10 % des Geschosses darunter zurück, einseitig insgesamt 30 %; in den unteren 15 % der Höhe gegenüberliegende Seiten je 25 %.",
        );

    ABRUPT_CHANGE = Fact::own_rule("abrupt-change", OWN_RULE)
        .titled("Abrupt changes between storeys", "Sprünge zwischen Geschossen")
        .states(
            "Abrupt is under 70 % of the stiffness above, under 30 % of that below but for the lowest storey, or over 150 % of a neighbour's weight but for a light top storey.",
            "Ein Sprung ist weniger als 70 % der Steifigkeit darüber, weniger als 30 % der darunter außer beim untersten Geschoss, oder über 150 % des Nachbargewichts außer bei leichtem oberstem Geschoss.",
        );

    BEHAVIOUR_FACTORS = Fact::recalled("behaviour-factors", EN_1998.whole())
        .titled("Limits on the behaviour factor", "Grenzen des Verhaltensbeiwerts")
        .states(
            "For unreinforced, confined and reinforced walls, q is usually 1.5, 2.0 and 2.5, and at most 2.0, 2.5 and 3.0.",
            "Für unbewehrte, eingefasste und bewehrte Wände beträgt q üblich 1,5, 2,0 und 2,5, höchstens 2,0, 2,5 und 3,0.",
        )
        .noted_as("behaviour-limits");

    SEISMIC_SIZE = Fact::recalled("seismic-size", EN_1998.whole())
        .titled("Size of an unreinforced bracing wall", "Maße einer unbewehrten aussteifenden Wand")
        .states(
            "t ≥ 240 mm, h_ef/t ≤ 12 and l/h ≥ 0.4. Where a_g·S ≤ 0.1·g: 170 mm, 15 and 0.35.",
            "t ≥ 240 mm, h_ef/t ≤ 12 und l/h ≥ 0,4. Bei a_g·S ≤ 0,1·g: 170 mm, 15 und 0,35.",
        )
        .noted_as("seismic-limits");

    GERMAN_SEISMIC_SIZE = Fact::recalled("german-seismic-size", EN_1998_DE.whole())
        .titled("Size of a bracing wall in the German zones", "Maße einer aussteifenden Wand in den deutschen Zonen")
        .states(
            "Least t, greatest h_ef/t and least l of an unreinforced wall: in zone 1, 115 mm, any and 740 mm; in zone 2, 150 mm, 18 and 980 mm; in zone 3, 175 mm, 15 and 980 mm.",
            "Kleinstes t, größtes h_ef/t und kleinstes l einer unbewehrten Wand: in Zone 1 115 mm, beliebig und 740 mm; in Zone 2 150 mm, 18 und 980 mm; in Zone 3 175 mm, 15 und 980 mm.",
        )
        .noted_as("seismic-limits");

    INERTIA_OF_WALLS = Fact::recalled("inertia-of-walls", EN_1998.whole())
        .titled("Earthquake across a wall", "Erdbeben quer zur Wand")
        .states(
            "A stiff wall at the top of a building is pushed across its face by 2.5·a_g·S times its mass, over a behaviour factor of 2.",
            "Auf eine steife Wand oben im Gebäude wirkt quer zu ihrer Fläche 2,5·a_g·S mal ihre Masse, geteilt durch einen Verhaltensbeiwert von 2.",
        );

    SECONDARY_WALLS = Fact::recalled("secondary-walls", EN_1998.whole())
        .titled("Walls without a share of the earthquake", "Wände ohne Anteil am Erdbeben")
        .states(
            "A wall outside the limits on size takes no share of the earthquake. Such walls may be left out of the model up to 15 % of the stiffness of the others.",
            "Eine Wand außerhalb der Grenzmaße erhält keinen Anteil am Erdbeben. Solche Wände dürfen bis 15 % der Steifigkeit der übrigen im Modell fehlen.",
        );
}
