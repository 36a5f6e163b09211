// Stands in for a scanner: it loads slides, shows their overview, and records what the camera has seen.
#ifndef SIMULATED_STAGE_HPP
#define SIMULATED_STAGE_HPP

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <random>
#include <vector>

class SimulatedStage {
public:
    // The overview camera's frame, and the objective's field in that camera's pixels.
    static constexpr int width = 1200, height = 600;
    static constexpr int field_width = 48, field_height = 36;
    static constexpr double millimetres_per_pixel = 0.04;

    void load_slide(unsigned number)
    {
        std::mt19937 random(number);
        const auto between = [&](int low, int high) { return std::uniform_int_distribution<>(low, high)(random); };
        std::fill(overview_.begin(), overview_.end(), 0);
        for (int section = between(3, 9); section > 0; section--) {
            const int radius = between(15, 120), x = between(radius, width - radius), y = between(radius, height - radius);
            paint_disc(x, y, radius);
        }
        unseen_ = overview_;
    }

    const uint8_t *overview() const { return overview_.data(); }

    void move_to(double x_millimetres, double y_millimetres)
    {
        x_ = x_millimetres / millimetres_per_pixel;
        y_ = y_millimetres / millimetres_per_pixel;
    }

    void capture()
    {
        for (int y = nearest(y_ - field_height / 2.0, height); y < nearest(y_ + field_height / 2.0, height); y++)
            for (int x = nearest(x_ - field_width / 2.0, width); x < nearest(x_ + field_width / 2.0, width); x++)
                unseen_[y * width + x] = 0;
    }

    long missed_pixels() const { return std::count(unseen_.begin(), unseen_.end(), 1); }

private:
    static int nearest(double edge, int limit) { return std::clamp(static_cast<int>(std::lround(edge)), 0, limit); }

    void paint_disc(int centre_x, int centre_y, int radius)
    {
        for (int y = -radius; y < radius; y++)
            for (int x = -radius; x < radius; x++)
                if (x * x + y * y < radius * radius)
                    overview_[(centre_y + y) * width + centre_x + x] = 1;
    }

    std::vector<uint8_t> overview_ = std::vector<uint8_t>(width * height), unseen_;
    double x_ = 0, y_ = 0;
};

#endif
