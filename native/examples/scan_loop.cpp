// A scanner's main loop: pay for start-up and memory once, then plan and scan slide after slide.
#include "simulated_stage.hpp"

#include <cstdio>
#include <fasttiling.hpp>

using Stage = SimulatedStage;

static ft_options stage_options()
{
    ft_options options = fasttiling::rectangle(Stage::field_width, Stage::field_height);
    options.method = FT_METHOD_FAST;
    options.threads = 1;
    options.calibration = fasttiling::calibration(Stage::pixel_size, Stage::pixel_size, {Stage::origin_x, Stage::origin_y}, /* flip_x */ true);
    options.overlap_x = 0.1 * Stage::field_width;
    options.overlap_y = 0.1 * Stage::field_height;
    options.limits = {Stage::min_x, Stage::min_y, Stage::max_x, Stage::max_y};

    // Both axes move at once, from the corner where slides are loaded and back to it.
    options.route_metric = FT_METRIC_CHEBYSHEV;
    options.speed_x = Stage::speed_x;
    options.speed_y = Stage::speed_y;
    options.route_has_start = 1;
    options.route_start = {Stage::min_x, Stage::min_y};
    options.route_closed = 1;
    return options;
}

static bool scan_slides(Stage &stage, unsigned slides)
{
    const ft_options options = stage_options();
    fasttiling::Solver solver;
    solver.reserve_for_masks(options, Stage::width, Stage::height);
    std::vector<ft_position> tiles;
    tiles.reserve(1024);

    for (unsigned slide = 1; slide <= slides; slide++) {
        stage.load_slide(slide);
        const ft_result result = solver.solve(ft_mask(stage.overview(), Stage::width, Stage::height, Stage::width), options, tiles);
        for (const ft_position &tile : tiles) {
            stage.move_to(tile.x, tile.y);
            stage.capture();
        }

        const long missed = stage.missed_pixels();
        std::printf("slide %2u: %3zu tiles, planned in %.2f ms, %.1f s of travel, %ld pixels missed\n",
                    slide, tiles.size(), result.solve_seconds * 1e3, result.travel, missed);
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
