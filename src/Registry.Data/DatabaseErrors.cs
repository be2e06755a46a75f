using System.Text;
using Npgsql;
using Registry.Model;

namespace Registry.Data;

/// <summary>Tells apart the ways in which a statement can fail.</summary>
internal static class DatabaseErrors
{
    /// <summary>Another dealing added the same key or changed a party first, or took the same locks in the opposite order.</summary>
    public static bool IsLostRace(Exception error) => error is LostRaceException
        or PostgresException { SqlState: PostgresErrorCodes.UniqueViolation or PostgresErrorCodes.DeadlockDetected };

    /// <summary>Null unless a user's text is the cause.</summary>
    public static InputException? UnstorableText(Exception error) => error switch
    {
        EncoderFallbackException or PostgresException { SqlState: PostgresErrorCodes.CharacterNotInRepertoire } =>
            new("Some text holds a null character or half of a surrogate pair, which a register cannot store.", error),
        PostgresException { SqlState: PostgresErrorCodes.ProgramLimitExceeded } =>
            new("A name, an id, a key or a title reference is too long: the limit is about 2,000 bytes.", error),
        _ => null,
    };
}
