// A scanner's main loop: pay for start-up and memory once, then plan and scan slide after slide,
// planning again in the middle of each.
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

// Takes the first `count` tiles, and adds those that are in focus to `done`.
static void take(Stage &stage, const std::vector<ft_position> &tiles, size_t count, std::vector<ft_position> &done)
{
    for (size_t i = 0; i < count; i++) {
        stage.move_to(tiles[i].x, tiles[i].y);
        if (stage.capture())
            done.push_back(tiles[i]);
    }
}

static bool scan_slides(Stage &stage, unsigned slides)
{
    const ft_options options = stage_options();
    fasttiling::Solver solver;
    solver.reserve_for_masks(options, Stage::width, Stage::height);
    std::vector<ft_position> tiles, done;
    tiles.reserve(1024);
    done.reserve(1024);

    for (unsigned slide = 1; slide <= slides; slide++) {
        stage.load_slide(slide);
        const ft_specimen mask = ft_mask(stage.overview(), Stage::width, Stage::height, Stage::width);
        const ft_result first = solver.solve(mask, options, tiles);
        done.clear();
        take(stage, tiles, tiles.size() / 2, done);

        // Halfway, a tile was out of focus and there is more specimen. The route goes on from the last done tile.
        stage.find_more_specimen();
        ft_options rest = fasttiling::with_done(options, done);
        rest.route_has_start = 0;
        rest.route_closed = 0;
        const ft_result second = solver.solve(mask, rest, tiles);
        take(stage, tiles, tiles.size(), done);

        const bool is_whole = fasttiling::verify(mask, options, done).valid;
        const long missed = stage.missed_pixels();
        std::printf("slide %2u: %3ld tiles planned in %.2f ms, %3ld re-planned in %.2f ms, %3zu kept, %s, %ld pixels missed\n",
                    slide, static_cast<long>(first.count), first.solve_seconds * 1e3, static_cast<long>(second.count),
                    second.solve_seconds * 1e3, done.size(), is_whole ? "verified" : "NOT VERIFIED", missed);
        if (!is_whole || missed != 0)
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
