// A scanner's main loop: pay for start-up and memory once, then plan and scan slide after slide.
#include "simulated_stage.hpp"

#include <cstdio>
#include <fasttiling.hpp>

using Stage = SimulatedStage;

static bool scan_slides(Stage &stage, unsigned slides)
{
    ft_options options = fasttiling::rectangle(Stage::field_width, Stage::field_height);
    options.method = FT_METHOD_FAST;
    options.threads = 1;
    fasttiling::Solver solver;
    solver.reserve_for_masks(options, Stage::width, Stage::height);
    std::vector<ft_position> fields;
    fields.reserve(1024);

    for (unsigned slide = 1; slide <= slides; slide++) {
        stage.load_slide(slide);
        const ft_result result = solver.solve(ft_mask(stage.overview(), Stage::width, Stage::height, Stage::width), options, fields);
        for (const ft_position &field : fields) {
            stage.move_to(field.x * Stage::millimetres_per_pixel, field.y * Stage::millimetres_per_pixel);
            stage.capture();
        }

        const long missed = stage.missed_pixels();
        std::printf("slide %2u: %3zu fields, planned in %.2f ms, %ld pixels missed\n", slide, fields.size(), result.solve_seconds * 1e3, missed);
        if (missed != 0)
            return false;
    }
    return true;
}

int main()
{
    try {
        Stage stage;
        return scan_slides(stage, 12) ? 0 : 1;
    } catch (const fasttiling::Error &error) {
        std::fprintf(stderr, "%s: %s\n", ft_status_text(error.status()), error.what());
        return 1;
    }
}
