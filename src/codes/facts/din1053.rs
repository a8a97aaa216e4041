//! DIN 1053-1, where the handbook on clay masonry does not print it.

use crate::calc::fact::Fact;
use crate::codes::sources::{DIN_1053, HANDBOOK, OWN_RULE};

facts! {
    SIGMA_0_OF_ALL_UNITS = Fact::second_hand("din1053-basic-stresses", DIN_1053.table("4a, 4b"))
        .titled("σ_0 of other units than clay", "σ_0 anderer Steine als Ziegel")
        .states(
            "σ_0 by class and mortar, as tabulated, also in thin-layer mortar and from class 36. Class 2 in NM IIa or LM 36 has 0.6 MN/m² in outer walls from 300 mm.",
            "σ_0 nach Klasse und Mörtel, wie tabelliert, auch in Dünnbettmörtel und ab Klasse 36. Klasse 2 in NM IIa oder LM 36 hat in Außenwänden ab 300 mm 0,6 MN/m².",
        )
        .origin("xlstatik.de", "xlstatik.de")
        .noted_as("sigma_0-table");

    OLD_CLASSES = Fact::recalled("old-classes", DIN_1053.whole())
        .titled("Old strength classes", "Alte Festigkeitsklassen")
        .states(
            "25, 50, 75, 100, 150, 250 and 350 kp/cm² are the classes 2, 4, 6, 8, 12, 20 and 28.",
            "25, 50, 75, 100, 150, 250 und 350 kp/cm² sind die Klassen 2, 4, 6, 8, 12, 20 und 28.",
        )
        .noted_as("old-class");

    DIN_LEAST_THICKNESS = Fact::recalled("din1053-least-thickness", DIN_1053.whole())
        .titled("Least thickness", "Mindestdicke")
        .states(
            "A loadbearing wall has at least 115 mm.",
            "Eine tragende Wand hat mindestens 115 mm.",
        );

    WEAKEST_MORTAR = Fact::recalled("din1053-weakest-mortar", DIN_1053.whole())
        .titled("Bans on NM I", "Verbote für NM I")
        .states(
            "NM I is barred in basements, under 240 mm, above 2 full storeys, and in the exact method.",
            "NM I ist unzulässig in Kellern, unter 240 mm, über 2 Vollgeschossen und im genaueren Verfahren.",
        );

    DIN_OVERLAP = Fact::recalled("din1053-overlap", DIN_1053.clause("9.3"))
        .titled("Least overlap", "Mindestüberbindemaß")
        .states(
            "Units overlap by at least 0.4 of their height.",
            "Steine überbinden mindestens das 0,4-Fache ihrer Höhe.",
        );

    HELD_EDGES = Fact::recalled("din1053-held-edges", DIN_1053.clause("7.7.2"))
        .titled("Buckling length for three and four held edges", "Knicklänge drei- und vierseitig gehaltener Wände")
        .states(
            "Three edges: h_K = β·h/(1 + (β·h/(3·b))²) up to h = 3.5·b, then 1.5·b ≥ 0.3·h. Four edges: h_K = β·h/(1 + (β·h/b)²) up to h = b, then 0.5·b ≥ 0.3·h.",
            "Dreiseitig: h_K = β·h/(1 + (β·h/(3·b))²) bis h = 3,5·b, danach 1,5·b ≥ 0,3·h. Vierseitig: h_K = β·h/(1 + (β·h/b)²) bis h = b, danach 0,5·b ≥ 0,3·h.",
        )
        .noted_as("held-edges");

    STRAY_LOAD = Fact::recalled("din1053-stray-load", DIN_1053.whole())
        .titled("Stray load in the exact method", "Ungewollte Horizontallast im genaueren Verfahren")
        .states(
            "A wall on two held edges with λ > 12 and b < 2 m takes 0.5 kN at mid-height, with γ = 1.5.",
            "Eine zweiseitig gehaltene Wand mit λ > 12 und b < 2 m nimmt 0,5 kN in halber Höhe auf, mit γ = 1,5.",
        )
        .noted_as("stray-load");

    LEFT_OUT_WIND = Fact::own_rule("din1053-left-out-wind", OWN_RULE)
        .titled("Wind that DIN 1053-1 leaves out", "Wind, den DIN 1053-1 außer Acht lässt")
        .states(
            "An outer wall is tried by the exact method with a pressure of 0.8·q and a suction of 0.5·q of DIN 1055-4 if that method asks for wind, if it has openings or a partial bearing, or if w·h²/8 takes its load out of the core. Without the building's height, q is that for 20 m.",
            "Eine Außenwand wird nach dem genaueren Verfahren mit 0,8·q Druck und 0,5·q Sog nach DIN 1055-4 geprüft, wenn dieses Wind verlangt, wenn sie Öffnungen oder ein Teilauflager hat oder wenn w·h²/8 ihre Last aus dem Kern rückt. Ohne Gebäudehöhe gilt q für 20 m.",
        );

    ORDINARY_SLAB = Fact::own_rule("din1053-ordinary-slab", OWN_RULE)
        .titled("Slab on an outer shear wall", "Decke auf einer aussteifenden Außenwand")
        .states(
            "The joint of an outer shear wall under solid slabs is tried with 2 kNm/m across it. That is half of the node's moment by the 5 % rule, for 16 kN/m from a span of 5 m.",
            "Die Fuge einer aussteifenden Außenwand unter Massivdecken wird mit 2 kNm/m quer zur Wand geprüft. Das ist das halbe Knotenmoment nach der 5-%-Regel für 16 kN/m aus 5 m Stützweite.",
        );

    LEAST_BUILDING_HEIGHT = Fact::own_rule("din1053-least-building-height", OWN_RULE)
        .titled("Least height of a building", "Mindesthöhe eines Gebäudes")
        .states(
            "A building has at least 2.5 m for each full storey. At most 3 m of a bracing wall lie below ground.",
            "Ein Gebäude hat mindestens 2,5 m je Vollgeschoss. Höchstens 3 m einer Wandscheibe liegen unter Gelände.",
        );

    HOLLOW_BLOCKS = Fact::recalled("din1053-hollow-blocks", DIN_1053.whole())
        .titled("Tensile strength of hollow blocks", "Zugfestigkeit von Hohlblocksteinen")
        .states(
            "max τ = 0.010·β_Nst and β_RZ = 0.025·β_Nst. Aerated units take the same.",
            "max τ = 0,010·β_Nst und β_RZ = 0,025·β_Nst. Porenbeton erhält dieselben Werte.",
        )
        .noted_as("hollow-blocks");

    GREATEST_TENSION = Fact::recalled("din1053-greatest-tension", DIN_1053.table("6"))
        .titled("Greatest tensile stress", "Höchstwert der Zugspannung")
        .states(
            "The greatest tensile stress parallel to the bed joints, by class, as tabulated.",
            "Der Höchstwert der Zugspannung parallel zur Lagerfuge nach der Klasse, wie tabelliert.",
        )
        .noted_as("sigma_Z_max");

    BASEMENT_TOP_LOADS = Fact::recalled("din1053-top-loads", DIN_1053.table("8"))
        .titled("Least top loads of basement walls", "Mindestauflasten von Kellerwänden")
        .states(
            "The least top load by thickness and fill height, as tabulated, and linear between.",
            "Die Mindestauflast nach Wanddicke und Anschütthöhe, wie tabelliert, dazwischen linear.",
        )
        .origin("No written source; it gives the two values that Jäger et al. print", "Keine schriftliche Quelle; ergibt die beiden Werte, die Jäger u. a. drucken")
        .showing(&["N_0_min"])
        .noted_as("table-8");

    BASEMENT_ARCH = Fact::recalled("din1053-basement-arch", DIN_1053.clause("8.1.2.3"))
        .titled("Slenderness of an arching basement wall", "Schlankheit einer Kellerwand als Gewölbe")
        .states(
            "The added eccentricity of 0.04·d is that of the limit loads, and holds up to h/d = 11.",
            "Die Zusatzausmitte von 0,04·d ist die der Grenzlasten und gilt bis h/d = 11.",
        );

    DIN_PANEL_AREAS = Fact::recalled("din1053-panel-areas", DIN_1053.table("9"))
        .titled("Areas of non-loadbearing outer walls", "Ausfachungsflächen")
        .states(
            "The areas of table NA.C.1 of DIN EN 1996-3/NA without its row for 150 mm, linear between side ratios of 1 and 2. Under 175 mm they rise by a third from class 12.",
            "Die Flächen der Tabelle NA.C.1 von DIN EN 1996-3/NA ohne ihre Zeile für 150 mm, linear zwischen den Seitenverhältnissen 1 und 2. Unter 175 mm steigen sie ab Klasse 12 um ein Drittel.",
        )
        .showing(&["A_table"])
        .noted_as("panel-areas")
        .borrowing_table("panel-areas");

    DIN_CHASES = Fact::second_hand("din1053-chases", DIN_1053.table("10"))
        .titled("Chases that need no proof", "Ohne Nachweis zulässige Schlitze")
        .states(
            "The sizes of chases and recesses, as tabulated.",
            "Die Maße der Schlitze und Aussparungen, wie tabelliert.",
        )
        .origin("The numbers are those of Jäger et al., tables 10 and 11; their order is from two other sources", "Die Zahlen nach Jäger u. a., Tabellen 10 und 11; ihre Reihenfolge aus zwei weiteren Quellen")
        .noted_as("chase-tables");

    BRACING_GUIDE = Fact::recalled("bracing-guide-values", HANDBOOK.table("2"))
        .titled("Guide values for bracing walls", "Anhaltswerte für aussteifende Wände")
        .states(
            "The thickness and spacing of bracing walls after the edition of 1972, as tabulated.",
            "Dicke und Abstand aussteifender Wände nach der Ausgabe von 1972, wie tabelliert.",
        )
        .origin("The numbers are those of Jäger et al.; which rows they span is recalled", "Die Zahlen nach Jäger u. a.; für welche Zeilen sie gelten, aus dem Gedächtnis");

    LABILITY = Fact::recalled("lability", DIN_1053.whole())
        .titled("Lability of a building", "Labilitätszahl")
        .states(
            "The walls' deflection may be ignored while h·√(N/EI) ≤ 0.2 + 0.1·n ≤ 0.6, for n storeys.",
            "Die Verformung der Wände darf entfallen, solange h·√(N/EI) ≤ 0,2 + 0,1·n ≤ 0,6 gilt, bei n Geschossen.",
        )
        .showing(&["alpha_L"]);
}
