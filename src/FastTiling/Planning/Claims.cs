using FastTiling.Memory;

namespace FastTiling.Planning;

/// <summary>What the search and the bound found for one group.</summary>
/// <param name="Tiles">The number of its tiles.</param>
/// <param name="Bound">The number that it is proven to need.</param>
/// <param name="ProofLength">The number of its points in the certificate.</param>
internal readonly record struct Claim(int Tiles, int Bound, int ProofLength);

/// <summary>The groups' claims, and the tiles that tell where each group lies, group after group.</summary>
internal readonly record struct Claims<TPlace>(Block<Claim> Groups, Block<TPlace> Tiles)
    where TPlace : unmanaged;
