using System.Collections.Concurrent;
using System.Net.Sockets;
using System.Text;
using System.Text.RegularExpressions;
using Tft28.Ui.Linux;

namespace Tft28.Ui.Tests.SystemPages;

/// <summary>
/// Plays D-Bus and NetworkManager for one client, on a socket in a temporary folder. Every profile connects at once.
/// <c>eng/check-linux</c> has the real ones.
/// </summary>
internal sealed class FakeNetworkManager : IAsyncDisposable
{
    private const byte ReplyMessage = 2;
    private const byte ErrorMessage = 3;
    private const byte MemberField = 3;
    private const byte ErrorNameField = 4;
    private const byte ReplySerialField = 5;
    private const byte SignatureField = 8;
    private const uint Activated = 2;

    private readonly TempFolder _folder = new();
    private readonly Socket _listener = new(AddressFamily.Unix, SocketType.Stream, ProtocolType.Unspecified);
    private readonly CancellationTokenSource _stop = new();
    private readonly Task _serving;
    private string _lastUuid;

    public FakeNetworkManager(TimeProvider time)
    {
        _listener.Bind(new UnixDomainSocketEndPoint(_folder["bus"]));
        _listener.Listen();
        Bus = new SystemBus(time, $"unix:path={_folder["bus"]}");
        _serving = ServeAsync();
    }

    public SystemBus Bus { get; }

    /// <summary>The error with which a method fails, by the method's name.</summary>
    public Dictionary<string, string> Errors { get; } = [];

    /// <summary>The calls that change a connection or a profile, whether or not they fail.</summary>
    public ConcurrentQueue<string> Changes { get; } = [];

    public async ValueTask DisposeAsync()
    {
        await _stop.CancelAsync();
        await _serving.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        Bus.Dispose();
        _listener.Dispose();
        _stop.Dispose();
        _folder.Dispose();
    }

    private async Task ServeAsync()
    {
        await using var client = new NetworkStream(await _listener.AcceptAsync(_stop.Token), ownsSocket: true);
        for (var line = await ReadLineAsync(client); line != "BEGIN"; line = await ReadLineAsync(client))
        {
            var answer = line == "NEGOTIATE_UNIX_FD" ? "ERROR" : $"OK {Guid.Empty:N}";
            await client.WriteAsync(Encoding.ASCII.GetBytes($"{answer}\r\n"), _stop.Token);
        }

        while (true)
        {
            var header = await ReadAsync(client, 16);
            var bodyLength = BitConverter.ToInt32(header, 4);
            var serial = BitConverter.ToUInt32(header, 8);
            var fieldsLength = BitConverter.ToInt32(header, 12);
            var fields = await ReadAsync(client, (fieldsLength + 7) / 8 * 8);
            var body = await ReadAsync(client, bodyLength);
            await client.WriteAsync(Answer(serial, MethodOf(fields), body), _stop.Token);
        }
    }

    private byte[] Answer(uint serial, string method, byte[] arguments)
    {
        if (method.Contains("Connection", StringComparison.Ordinal))
        {
            Changes.Enqueue(method);
        }

        if (Errors.TryGetValue(method, out var error))
        {
            return Reply(serial, "s", new Wire().Text("Refused."), $"{Nm.Name}.{error}");
        }

        if (Regex.Match(Encoding.Latin1.GetString(arguments), @"\w{8}(-\w{4}){3}-\w{12}") is { Success: true } uuid)
        {
            _lastUuid = uuid.Value;
        }

        return method switch
        {
            "Hello" or "GetNameOwner" => Reply(serial, "s", new Wire().Text(":1.1")),
            "AddAndActivateConnection2" => Reply(serial, "oo", new Wire().Text("/trial").Text("/active/1")),
            "AddConnection" => Reply(serial, "o", new Wire().Text("/saved")),
            "ActivateConnection" => Reply(serial, "o", new Wire().Text("/active/2")),
            "GetAll" => Reply(serial, "a{sv}", Activation()),
            _ => Reply(serial, "", new Wire()),
        };
    }

    private Wire Activation()
    {
        var properties = new Wire().Text("Uuid").Signature("s").Text(_lastUuid);
        properties.Align(8).Text("State").Signature("u").Number(Activated);
        return new Wire().Array(properties);
    }

    private static byte[] Reply(uint serial, string signature, Wire body, string error = null)
    {
        var fields = new Wire().Field(ReplySerialField, "u").Number(serial);
        fields.Field(SignatureField, "g").Signature(signature);
        if (error is not null)
        {
            fields.Field(ErrorNameField, "s").Text(error);
        }

        // Little-endian, the type, no flags, and version 1.
        Wire header = [(byte)'l', error is null ? ReplyMessage : ErrorMessage, 0, 1];
        return [.. header.Number((uint)body.Count).Number(serial).Array(fields).Align(8), .. body];
    }

    private static string MethodOf(byte[] fields)
    {
        byte[] start = [.. new Wire().Field(MemberField, "s")];
        var at = fields.AsSpan().IndexOf(start) + start.Length;
        return Encoding.ASCII.GetString(fields, at + sizeof(int), BitConverter.ToInt32(fields, at));
    }

    private async Task<string> ReadLineAsync(NetworkStream client)
    {
        var line = "";
        while (!line.EndsWith('\n'))
        {
            line += Encoding.ASCII.GetString(await ReadAsync(client, 1));
        }

        return line.TrimEnd();
    }

    private async Task<byte[]> ReadAsync(NetworkStream client, int length)
    {
        var bytes = new byte[length];
        await client.ReadExactlyAsync(bytes, _stop.Token);
        return bytes;
    }

    /// <summary>Values as the D-Bus specification lays them out.</summary>
    private sealed class Wire : List<byte>
    {
        public Wire Align(int size) => Put(new byte[(size - (Count % size)) % size]);

        public Wire Number(uint value) => Align(4).Put(BitConverter.GetBytes(value));

        public Wire Text(string text) => Number((uint)text.Length).Put([.. Encoding.ASCII.GetBytes(text), 0]);

        public Wire Signature(string types) => Put([(byte)types.Length, .. Encoding.ASCII.GetBytes(types), 0]);

        public Wire Field(byte code, string type) => Align(8).Put([code]).Signature(type);

        public Wire Array(Wire entries) => Number((uint)entries.Count).Align(8).Put([.. entries]);

        private Wire Put(byte[] bytes)
        {
            AddRange(bytes);
            return this;
        }
    }
}
