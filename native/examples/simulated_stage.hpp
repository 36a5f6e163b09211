// Stands in for a scanner: it loads slides, shows their overview, and records what the camera has seen.
#ifndef SIMULATED_STAGE_HPP
#define SIMULATED_STAGE_HPP

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <random>
#include <stdexcept>
#include <vector>

class SimulatedStage {
public:
    // The overview camera's frame in pixels. It looks from below, so its x runs against the stage's.
    static constexpr int width = 1200, height = 600;

    // Micrometres: an overview pixel, the stage position of the overview's corner, and the objective's field.
    static constexpr double pixel_size = 40, origin_x = 60000, origin_y = 5000;
    static constexpr double field_width = 1920, field_height = 1440;

    // The stage stops a little short of the overview's edges.
    static constexpr double min_x = 12500, min_y = 5500, max_x = 59500, max_y = 28500;
    static constexpr double speed_x = 50000, speed_y = 20000;

    void load_slide(unsigned number)
    {
        std::mt19937 random(number);
        const auto between = [&](int low, int high) { return std::uniform_int_distribution<>(low, high)(random); };
        std::fill(overview_.begin(), overview_.end(), 0);
        for (int section = between(3, 9); section > 0; section--) {
            const int radius = between(15, 120), x = between(radius, width - radius), y = between(radius, height - radius);
            paint_disc(x, y, radius);
        }
        std::fill(seen_.begin(), seen_.end(), 0);
        captures_ = 0;
    }

    // The objective shows faint specimen that the overview missed, and the overview gains it.
    void find_more_specimen() { paint_disc(width / 2, height / 2, 50); }

    const uint8_t *overview() const { return overview_.data(); }

    void move_to(double x, double y)
    {
        if (x < min_x || x > max_x || y < min_y || y > max_y)
            throw std::out_of_range("The stage hit an end stop.");
        x_ = (origin_x - x) / pixel_size;
        y_ = (y - origin_y) / pixel_size;
    }

    // Returns whether the picture is sharp. On every slide the third is not, and shows nothing.
    bool capture()
    {
        if (++captures_ == 3)
            return false;

        const double reach_x = field_width / pixel_size / 2, reach_y = field_height / pixel_size / 2;
        for (int y = nearest(y_ - reach_y, height); y < nearest(y_ + reach_y, height); y++)
            for (int x = nearest(x_ - reach_x, width); x < nearest(x_ + reach_x, width); x++)
                seen_[y * width + x] = 1;
        return true;
    }

    long missed_pixels() const
    {
        long missed = 0;
        for (size_t i = 0; i < overview_.size(); i++)
            missed += overview_[i] && !seen_[i];
        return missed;
    }

private:
    static int nearest(double edge, int limit) { return std::clamp(static_cast<int>(std::lround(edge)), 0, limit); }

    void paint_disc(int centre_x, int centre_y, int radius)
    {
        for (int y = -radius; y < radius; y++)
            for (int x = -radius; x < radius; x++)
                if (x * x + y * y < radius * radius)
                    overview_[(centre_y + y) * width + centre_x + x] = 1;
    }

    std::vector<uint8_t> overview_ = std::vector<uint8_t>(width * height), seen_ = overview_;
    double x_ = 0, y_ = 0;
    int captures_ = 0;
};

#endif
