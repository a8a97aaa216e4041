//! Shear walls with flanges.

use crate::calc::fact::Fact;
use crate::codes::sources::{DIN_1053, EN_1996, OWN_RULE};

facts! {
    FLANGE_WIDTH = Fact::recalled("flange-width", EN_1996.clause("5.5.3"))
        .titled("Effective width of flanges", "Mitwirkende Breite von Flanschen")
        .states(
            "Only flanges that are toothed in count. On each side of the web, the least of h_tot/5, h/2, 6 times the flange's thickness, half the way to the next shear wall, and what is there; 0.4 of that with reduced overlap. h_tot is taken as the height above the section.",
            "Nur verzahnte Flansche zählen. Je Seite des Stegs gilt das Kleinste aus h_tot/5, h/2, der 6-fachen Flanschdicke, dem halben Abstand zur nächsten Wandscheibe und der vorhandenen Länge; bei vermindertem Überbindemaß das 0,4-Fache davon. Als h_tot ist die Höhe über dem Schnitt angesetzt.",
        );

    DIN_FLANGE_WIDTH = Fact::recalled("din1053-flange-width", DIN_1053.whole())
        .titled("Effective width of flanges", "Mitwirkende Breite von Flanschen")
        .states(
            "Only flanges that are toothed in count. On each side of the web, the least of 1/4 of the height above the section, half the way to the next shear wall, and what is there.",
            "Nur verzahnte Flansche zählen. Je Seite des Stegs gilt das Kleinste aus 1/4 der Höhe über dem Schnitt, dem halben Abstand zur nächsten Wandscheibe und der vorhandenen Länge.",
        );

    FLANGE_LENDING = Fact::own_rule("flange-lending", OWN_RULE)
        .titled("Flanges in a building", "Flansche in einem Gebäude")
        .states(
            "A cross pier lends the sure load at its head over the effective width, and is proven without it. It is tried with half the web's load and M/l besides, shared with a quarter of the web. About both axes, a web between two flanges takes the lesser one's load as far as the junction hands it over, for up to half its moment.",
            "Ein Querpfeiler gibt die sichere Last seines Kopfs auf der mitwirkenden Breite ab und wird ohne sie nachgewiesen. Er wird zusätzlich mit der halben Last des Stegs und M/l geprüft, geteilt mit einem Viertel des Stegs. Um beide Achsen erhält ein Steg zwischen zwei Flanschen die Last des kleineren, soweit der Anschnitt sie überträgt, für höchstens sein halbes Moment.",
        );

    FLANGE_ACROSS = Fact::own_rule("flange-across", OWN_RULE)
        .titled("Moments across a flange", "Momente quer zum Flansch")
        .states(
            "A flange is checked as a wall under the force of the section's linear stresses, and at least its own load. That load keeps its eccentricity over the height, and a load on its face adds w·h²/8 at mid-height. To DIN 1053-1, the loads of the foot are also taken less 25 kN/m³ over half the height there. An eccentricity that is not given is tried as 1/6 of the thickness.",
            "Ein Flansch wird als Wand unter der Kraft der linearen Spannungen des Querschnitts nachgewiesen, mindestens unter seiner eigenen Last. Diese behält ihre Ausmitte über die Höhe, und eine Last auf seiner Fläche ergibt zusätzlich w·h²/8 in Wandmitte. Nach DIN 1053-1 werden die Lasten des Fußes dort auch abzüglich 25 kN/m³ über die halbe Höhe angesetzt. Eine fehlende Ausmitte wird probeweise mit 1/6 der Dicke angesetzt.",
        );

    FLANGE_JUNCTION =  Fact::own_rule("flange-junction", OWN_RULE)
        .titled("Junction of web and flange", "Anschnitt von Steg und Flansch")
        .states(
            "A junction carries V·S/I per height, and at least the force that the overhangs take or give, spread over the height above. Its strength is the wall's shear strength without normal stress: the bond, and at most 0.45 of the units' tensile strength, or with the recommended values 0.065·f_b. Unfilled head joints have 0.5 of the bond, and 0.045·f_b.",
            "Ein Anschnitt trägt V·S/I je Höhe, mindestens aber die Kraft, die die Überstände aufnehmen oder abgeben, verteilt auf die Höhe darüber. Seine Festigkeit ist die Schubfestigkeit der Wand ohne Normalspannung: die Haftscherfestigkeit, höchstens das 0,45-Fache der Steinzugfestigkeit oder, mit den empfohlenen Werten, 0,065·f_b. Unvermörtelte Stoßfugen haben das 0,5-Fache der Haftung und 0,045·f_b.",
        );
}
