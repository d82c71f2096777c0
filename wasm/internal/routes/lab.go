package routes

import "github.com/dtgw/dtgw/wasm/internal/pages/lab"

func init() { makers["lab"] = lab.New }
