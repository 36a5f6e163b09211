using System.CommandLine;
using System.Globalization;
using System.Numerics;

namespace FastTiling.Cli;

/// <summary>Options whose errors name the value and what is allowed.</summary>
internal static class NumberOption
{
    public static Option<T> Whole<T>(string name, string description, T least, T? byDefault)
        where T : struct, IBinaryInteger<T>, IMinMaxValue<T>
    {
        return new Option<T>(name)
        {
            Description = description,
            HelpName = "N",
            DefaultValueFactory = byDefault is T given ? _ => given : null,
            CustomParser = result =>
            {
                string text = result.Tokens[0].Value;
                if (!T.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out T value) || value < least)
                    result.AddError($"{name} is '{text}'; it must be a whole number from {least} to {T.MaxValue}.");
                return value;
            },
        };
    }

    /// <summary>Accepts no comma, which would make ten of the decimal "1,0".</summary>
    public static bool TryParseReal(ReadOnlySpan<char> text, out double value) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value);
}
