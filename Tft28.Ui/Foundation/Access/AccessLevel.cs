namespace Tft28.Ui;

/// <summary>What a user may do. Each level includes those before it.</summary>
public enum AccessLevel
{
    /// <summary>Needs no log-in.</summary>
    Anyone,

    /// <summary>Runs the machine.</summary>
    Operator,

    /// <summary>Changes how the machine runs.</summary>
    Supervisor,

    /// <summary>May do everything, and manages the users.</summary>
    Administrator,
}
