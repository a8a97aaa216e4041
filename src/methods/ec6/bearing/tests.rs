//! Sizing a bearing.

use crate::study::size::size;
use crate::testing::outcome;

/// Without enhancement, 200 kN need 200 kN / 2.5 N/mm² = 800 cm².
#[test]
fn sizing_gives_the_plates_that_pass_and_leaves_the_wall() {
    let failing = outcome(
        "method = 'ec6-bearing'
         wall = { length = 5, thickness = 240, height = 2.6, bearing_length = 200, bearing_width = 200, edge_distance = 2 }
         materials = { unit_type = 'HLz', strength_class = 12, mortar = 'NM IIa' }
         options = { annex = 'AT' }
         loads = [{ N = 200 }]",
    );
    let mut plates = Vec::new();
    for proposal in size(&failing).proposals {
        let sides: Vec<String> = proposal
            .edits
            .into_iter()
            .map(|edit| edit.written)
            .collect();
        plates.push(sides.join(" × "));
    }
    assert_eq!(
        plates[..3],
        ["350 mm × 240 mm", "400 mm × 200 mm", "500 mm × 175 mm"]
    );
}
