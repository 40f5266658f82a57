using Kiosk;
using Microsoft.Extensions.Hosting;

var builder = Host.CreateApplicationBuilder(args);
builder.Services.AddKiosk(builder.Configuration);
await builder.Build().RunAsync();
