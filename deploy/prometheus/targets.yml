# List every Ninepoint server by its own address. Do not use a load balancer.
- targets: ["localhost:8080"]
