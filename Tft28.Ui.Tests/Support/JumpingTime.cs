using Microsoft.Extensions.Time.Testing;

namespace Tft28.Ui.Tests;

/// <summary>A wall clock that can be set, as a first time sync does, while timestamps run on.</summary>
internal sealed class JumpingTime : FakeTimeProvider
{
    public TimeSpan Jump { get; set; }

    public override DateTimeOffset GetUtcNow() => base.GetUtcNow() + Jump;

    public override long GetTimestamp() => base.GetUtcNow().Ticks;
}
