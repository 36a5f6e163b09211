namespace FastTiling.Routes;

/// <summary>How hard the shortest route is sought. A deadline or a cancellation cuts either short.</summary>
internal enum RouteEffort
{
    /// <summary>One descent, in about linear time.</summary>
    Quick,

    /// <summary>Wider moves, and kicks until the deadline.</summary>
    Thorough,
}
