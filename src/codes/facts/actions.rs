//! Weights, imposed loads, wind and their combination.

use crate::calc::fact::Fact;
use crate::codes::sources::{EN_1990, EN_1991_1_1, EN_1991_WIND};

facts! {
    WEIGHTS = Fact::second_hand("masonry-weights", EN_1991_1_1.whole())
        .titled("Weight of masonry", "Wichte des Mauerwerks")
        .states(
            "The weight density by density class and mortar, as tabulated.",
            "Die Wichte nach Rohdichteklasse und Mörtel, wie tabelliert.",
        )
        .origin("MauerWerk – Das Lehrportal and a table book, which agree", "MauerWerk – Das Lehrportal und ein Tabellenbuch, übereinstimmend")
        .noted_as("weight-table");

    IMPOSED_LOADS = Fact::second_hand("imposed-loads", EN_1991_1_1.whole())
        .titled("Imposed loads and partitions", "Nutzlasten und Trennwandzuschlag")
        .states(
            "The imposed load by category, as tabulated. Partitions add 0.8 kN/m² up to 3 kN/m of wall, and 1.2 kN/m² up to 5 kN/m.",
            "Die Nutzlast nach Kategorie, wie tabelliert. Trennwände geben 0,8 kN/m² Zuschlag bis 3 kN/m Wandlast und 1,2 kN/m² bis 5 kN/m.",
        )
        .origin("xlstatik.de", "xlstatik.de");

    BALCONIES = Fact::recalled("balconies-and-stairs", EN_1991_1_1.whole())
        .titled("Imposed load on balconies and stairs", "Nutzlast auf Balkonen und Treppen")
        .states(
            "Balconies take at least 4 kN/m², and stairs at least 3 kN/m².",
            "Balkone erhalten mindestens 4 kN/m², Treppen mindestens 3 kN/m².",
        );

    SEVERAL_STOREYS = Fact::second_hand("several-storeys", EN_1991_1_1.whole())
        .titled("Reduction for several storeys", "Abminderung für mehrere Geschosse")
        .states(
            "α_n = 0.7 + 0.6/n under n > 2 floors of the same use.",
            "α_n = 0,7 + 0,6/n unter n > 2 Decken gleicher Nutzung.",
        )
        .noted_as("alpha-n");

    COMBINATION_FACTORS = Fact::second_hand("combination-factors", EN_1990.whole())
        .titled("Combination factors", "Kombinationsbeiwerte")
        .states(
            "ψ_0 is 0.7 for dwellings and offices, 0.5 for snow and 0.6 for wind. ψ_2 is 0.3 for dwellings and offices, and 0 for snow and wind.",
            "ψ_0 beträgt 0,7 für Wohn- und Büroräume, 0,5 für Schnee und 0,6 für Wind. ψ_2 beträgt 0,3 für Wohn- und Büroräume und 0 für Schnee und Wind.",
        )
        .showing(&["psi_0_all"]);

    ASSEMBLY_ROOMS = Fact::recalled("assembly-rooms", EN_1990.whole())
        .titled("ψ_2 of assembly rooms", "ψ_2 für Versammlungsräume")
        .states(
            "ψ_2 = 0.6 for category C.",
            "ψ_2 = 0,6 für Kategorie C.",
        );

    WIND_PRESSURE = Fact::second_hand("wind-pressure", EN_1991_WIND.table("NA.B.3"))
        .titled("Peak velocity pressure", "Böengeschwindigkeitsdruck")
        .states(
            "q_p by wind zone, terrain and height, as tabulated: one value over the whole height, up to 25 m. The islands of the North Sea are not covered.",
            "q_p nach Windzone, Gelände und Höhe, wie tabelliert: ein Wert über die ganze Höhe, bis 25 m. Die Inseln der Nordsee sind nicht erfasst.",
        )
        .origin("Three sources, which agree; the islands are recalled", "Drei Quellen, übereinstimmend; die Inseln aus dem Gedächtnis");

    WIND_ON_WALLS = Fact::second_hand("wind-coefficients", EN_1991_WIND.whole())
        .titled("Pressure coefficients of walls", "Außendruckbeiwerte der Wände")
        .states(
            "c_pe,10 at h/d = 1: A −1.2, B −0.8, C −0.5, D +0.8, E −0.5. Up to h/d = 0.25, D is +0.7 and E −0.3; from h/d = 5, A is −1.4; linear between. A is e/5 wide, with e = min(b; 2·h).",
            "c_pe,10 bei h/d = 1: A −1,2, B −0,8, C −0,5, D +0,8, E −0,5. Bis h/d = 0,25 gilt für D +0,7 und für E −0,3, ab h/d = 5 für A −1,4; dazwischen linear. A ist e/5 breit, mit e = min(b; 2·h).",
        )
        .showing(&["c_pe", "c_f"]);

    WIND_OFF_CENTRE = Fact::recalled("wind-off-centre", EN_1991_WIND.whole())
        .titled("Wind off centre", "Ausmittiger Wind")
        .states(
            "The wind on a building acts up to 10 % of its width off centre.",
            "Der Wind auf ein Gebäude greift bis 10 % seiner Breite ausmittig an.",
        );

    OPEN_FRONT = Fact::recalled("open-front", EN_1991_WIND.whole())
        .titled("Pressure behind an open front", "Innendruck hinter einer offenen Front")
        .states(
            "Wind on an open front gives a pressure of 0.8·q_p inside. It acts on the walls and the slab together with the suction outside.",
            "Wind auf eine offene Front erzeugt einen Innendruck von 0,8·q_p. Er wirkt auf Wände und Decke zusammen mit dem Sog außen.",
        );

    ROOF_SUCTION = Fact::recalled("roof-suction", EN_1991_WIND.whole())
        .titled("Mean suction on a roof", "Mittlerer Sog auf ein Dach")
        .states(
            "The mean suction on a roof is 0.7·q_p. Its design value, 1.5 times that, is taken off the least load of the walls.",
            "Der mittlere Sog auf ein Dach beträgt 0,7·q_p. Sein Bemessungswert, das 1,5-Fache, wird von der kleinsten Last der Wände abgezogen.",
        );
}
